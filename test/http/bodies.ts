export const JSON_TYPE = 'application/json';
export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data; boundary="edge"';

export const latin1 = (bytes: string): Buffer => Buffer.from(bytes, 'latin1');
export const part = (parameters: string, content: string, header = ''): string =>
  `--edge\r\nContent-Disposition: form-data; ${parameters}\r\n${header && `${header}\r\n`}\r\n${content}\r\n`;
export const multipart = (...parts: string[]): Buffer => latin1(`${parts.join('')}--edge--\r\n`);
export const timers = (): number => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

/** A form as its entries, with each file as its name, type and bytes. */
export async function plain(body: unknown): Promise<unknown> {
  if (!(body instanceof FormData || body instanceof URLSearchParams)) return body;
  const entries: string[] = [];
  for (const [name, value] of body) {
    if (typeof value === 'string') entries.push(`${name}=${value}`);
    else
      entries.push(
        `${name}=<${value.name}|${value.type}|${Buffer.from(await value.arrayBuffer()).toString('latin1')}>`,
      );
  }
  return entries;
}
