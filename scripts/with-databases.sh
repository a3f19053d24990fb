#!/usr/bin/env bash
# Runs the command in its arguments beside real PostgreSQL and MariaDB servers.
# POSTGRES_URL and MARIADB_URL name servers to use, with an account that may create databases. For each one that is
# not set, a throwaway server is started on loopback from Debian's packages `postgresql` and `mariadb-server`.
# POSTGRES_BIN names the folder of another PostgreSQL's programs. Versions before 16 and since are asked differently.
set -euo pipefail

PATH="${POSTGRES_BIN:-$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)}:$PATH:/usr/sbin"
folder="$(mktemp -d)"
password="$(node -p 'crypto.randomUUID()')"
servers=()

# Neither server runs as root.
as_owner=()
if ((EUID == 0)); then
  chown nobody "$folder"
  as_owner=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
fi
as_owner+=(env --chdir="$folder")

clean_up() {
  for pid in "${servers[@]}"; do kill "$pid" 2>/dev/null || true; done
  wait
  rm -rf "$folder"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP

fail() {
  echo "$1" >&2
  if (($# > 1)); then cat "$2" >&2; fi
  exit 1
}

free_port() {
  node -e "const probe = net.createServer().listen(0, '127.0.0.1', () => {
    console.log(String(probe.address().port));
    probe.close();
  })"
}

# Waits until the given command succeeds, for as long as the server started last is alive, and a minute at most.
await_server() {
  local name=$1 log=$2
  shift 2
  for _ in {1..300}; do
    if "$@" &>/dev/null; then return; fi
    kill -0 "${servers[-1]}" 2>/dev/null || break
    sleep 0.2
  done
  fail "$name did not start." "$log"
}

start_postgres() {
  command -v initdb >/dev/null || fail 'PostgreSQL is missing: install the package postgresql, or set POSTGRES_URL.'
  local log="$folder/postgres.log" port
  echo "$password" | "${as_owner[@]}" tee password >/dev/null
  "${as_owner[@]}" initdb --pgdata=postgres --username=gump --pwfile=password --auth=scram-sha-256 \
    --encoding=UTF8 --locale=C.UTF-8 --no-sync &>"$log" || fail 'PostgreSQL could not be set up.' "$log"
  port="$(free_port)"
  "${as_owner[@]}" postgres -D postgres -h 127.0.0.1 -p "$port" -k '' -F &>"$log" &
  servers+=($!)
  await_server PostgreSQL "$log" pg_isready --host=127.0.0.1 --port="$port" --username=gump
  export POSTGRES_URL="postgres://gump:$password@127.0.0.1:$port/postgres"
}

start_mariadb() {
  command -v mariadbd >/dev/null || fail 'MariaDB is missing: install the package mariadb-server, or set MARIADB_URL.'
  local log="$folder/mariadb.log" port
  local settings=(--no-defaults --datadir="$folder/mariadb" --innodb-log-file-size=8M --skip-name-resolve)
  "${as_owner[@]}" mariadb-install-db "${settings[@]}" --skip-test-db &>"$log" ||
    fail 'MariaDB could not be set up.' "$log"
  echo "GRANT ALL ON *.* TO gump@'127.0.0.1' IDENTIFIED BY '$password';" | "${as_owner[@]}" tee account.sql >/dev/null
  port="$(free_port)"
  "${as_owner[@]}" mariadbd "${settings[@]}" --bind-address=127.0.0.1 --port="$port" \
    --socket="$folder/mariadb.sock" --init-file="$folder/account.sql" &>"$log" &
  servers+=($!)
  await_server MariaDB "$log" grep -q 'ready for connections' "$log"
  export MARIADB_URL="mysql://gump:$password@127.0.0.1:$port"
}

[[ -n ${POSTGRES_URL:-} ]] || start_postgres
[[ -n ${MARIADB_URL:-} ]] || start_mariadb
"$@"
