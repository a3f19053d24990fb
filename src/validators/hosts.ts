import type { Scope } from '../core/scope.ts';
import type { Dns } from '../core/services.ts';

const MAX_HOST = 253;
const MAX_LABEL = 63;

interface HostOptions {
  readonly unicode?: boolean;
  readonly dotless?: boolean;
  readonly underscore?: boolean;
}

/** Labels of letters, digits and inner hyphens. The last is not all digits, or it would be an address. */
export function isHostName(host: string, { unicode, dotless, underscore }: HostOptions = {}): boolean {
  if (host.length > MAX_HOST) return false;
  const labels = (underscore ? host.replaceAll('_', 'x') : host).split('.');
  const stranger = unicode ? /[^\p{L}\p{M}\p{N}-]/u : /[^a-zA-Z\d-]/;
  return (
    (dotless === true || labels.length > 1) &&
    /\D/.test(labels.at(-1) as string) &&
    labels.every((label) => label !== '' && label.length <= MAX_LABEL && !stranger.test(label) && !/^-|-$/.test(label))
  );
}

/** Looks a host's name up. No request is ever sent to the host itself. */
export async function resolves(host: string, record: 'address' | 'mx', { run }: Scope): Promise<boolean> {
  if (!isHostName(host, { unicode: true, underscore: true })) return false;
  return (await run.ask('dns', (call) => (run.services.dns as Dns)(host, record, call))) === true;
}
