// What keyboards, word processors and copying from a page put in place of plain characters.

const SPACES = /(?! )\p{Zs}/gu;
const HYPHENS = /[\u2010-\u2015\u2212\ufe63\uff0d]/g;

/** A telephone number, a postcode or the like, with plain spaces and hyphens between its groups. */
function withPlainGaps(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(SPACES, ' ').replace(HYPHENS, '-') : text;
}

/** No code or number that is written in groups is longer. */
const MAX_GROUPED_LENGTH = 64;

/** A test of one short line that is written in groups. It sees plain spaces and hyphens. */
export function grouped(test: (text: string) => boolean): (text: string) => boolean {
  return (text) => text.length <= MAX_GROUPED_LENGTH && !/[\r\n]/.test(text) && test(withPlainGaps(text));
}
