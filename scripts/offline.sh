# Sourced by the checks. Switches off every tool's telemetry, update checks and other calls home.
export DO_NOT_TRACK=1
export npm_config_audit=false npm_config_fund=false npm_config_update_notifier=false
export BUN_ENABLE_CRASH_REPORTING=0
export DENO_NO_UPDATE_CHECK=1
export NEXT_TELEMETRY_DISABLED=1 NEXT_IGNORE_INCORRECT_LOCKFILE=1
# Wrangler looks for an update when it prints its banner.
export WRANGLER_HIDE_BANNER=true WRANGLER_SEND_METRICS=false WRANGLER_SEND_ERROR_REPORTS=false
export CLOUDFLARE_CF_FETCH_ENABLED=false
