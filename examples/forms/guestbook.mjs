// A form whose valid posts go somewhere: `handle` adds each to guestbook.jsonl, beside this file.
import { appendFile } from 'node:fs/promises';

const BOOK = new URL('guestbook.jsonl', import.meta.url);

export default {
  title: 'Guestbook',
  description: 'Leave a few words. They are kept in examples/forms/guestbook.jsonl.',
  filters: { name: 'squish', website: 'trim', message: 'trim' },
  rules: {
    name: 'required|max_len,80',
    website: 'valid_url|max_len,200',
    message: 'required|max_len,2000',
  },
  inputs: { name: { attributes: { autocomplete: 'name' } } },
};

export async function handle(data) {
  await appendFile(BOOK, `${JSON.stringify({ at: new Date(), ...data })}\n`);
}
