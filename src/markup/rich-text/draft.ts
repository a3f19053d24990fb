import { hasSuspect } from '../characters.ts';
import { VOID_ELEMENTS } from '../elements.ts';
import { findHtml } from '../find-html.ts';
import type { Markup } from '../reader.ts';
import { type Attributes, spellAttribute, vetElement } from './attributes.ts';
import { vetComment } from './comments.ts';
import { decodeCommon } from './entities.ts';
import type { Cleaning } from './policy.ts';

/** The elements that word processors add to what is copied, and whose loss changes nothing around them. */
const WRAPPING = /^(?:font|link|meta|style|xml|[a-z\d]+:[a-z]+)$/;
const ATTRIBUTE = /[ \t\r\n]+([a-z][\w:-]*)(?:=(?:"([^"]*)"|'([^']*)'|([\w#%.:-]+)(?=[ \t\r\n>])))?/iy;
const TAG_END = /^[ \t\r\n]*\/?>$/;
const AFTER_UNFINISHED_ENTITY = /(?<=&[#\w]{0,32})/y;

/**
 * A well-nested text without what a word processor has wrapped it in, or undefined for any other text. This is no
 * sanitizer, and its result is not trusted: it is of use only if the scanner then accepts it.
 */
export function draftOf(html: string, cleaning: Cleaning): string | undefined {
  return hasSuspect(html) ? undefined : new Draft(html, cleaning).write();
}

/** Each `spell` method gives what is to stand in the place of some markup, or undefined to give up. */
class Draft {
  private readonly open: string[] = [];
  /** Word repeats a few long tags on every paragraph. Each is judged once in a text. */
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly html: string,
    private readonly cleaning: Cleaning,
  ) {}

  write(): string | undefined {
    const { html } = this;
    let draft = '';
    let copied = 0;
    for (const markup of findHtml(html)) {
      const { start, end } = markup;
      const isInStyle = this.open.at(-1) === 'style';
      const spelling = this.spell(markup);
      // Text could join up, across what is dropped, into a tag or an entity.
      if (spelling === undefined || html.indexOf('<', copied) < start) return undefined;
      if (spelling === '' && start > copied && followsUnfinishedEntity(html, start)) return undefined;
      draft += isInStyle ? spelling : html.slice(copied, start) + spelling;
      copied = end;
    }
    return this.open.length === 0 && !html.includes('<', copied) ? draft + html.slice(copied) : undefined;
  }

  private spell({ kind, name, start, end }: Markup): string | undefined {
    const { open, cleaning } = this;
    const written = this.html.slice(start, end);
    const parent = open.at(-1);
    // What these hold is not read as markup.
    if ((parent === 'iframe' || parent === 'style') && kind !== 'close') return undefined;
    if (kind === 'aside') return vetComment(written, cleaning) ?? '';
    if (kind === 'close') {
      if (open.pop() !== name || written.length !== name.length + '</>'.length) return undefined;
      return cleaning.policy.tags.includes(name) ? `</${name}>` : '';
    }
    const isVoid = VOID_ELEMENTS.includes(name);
    if (!isVoid && (kind === 'self-closing' || open.push(name) > cleaning.maxDepth)) return undefined;
    let spelling = this.spellings.get(written);
    if (spelling === undefined) {
      spelling = this.spellStartTag(name, written, isVoid);
      if (spelling !== undefined) this.spellings.set(written, spelling);
    }
    return spelling;
  }

  private spellStartTag(tag: string, written: string, isVoid: boolean): string | undefined {
    const { cleaning } = this;
    const attributes = attributesOf(written, tag.length + 1);
    if (!attributes) return undefined;
    if (!cleaning.policy.tags.includes(tag)) {
      cleaning.losses.add('tag', tag);
      return WRAPPING.test(tag) ? '' : undefined;
    }
    if (!vetElement(tag, attributes, cleaning)) return isVoid ? '' : undefined;
    let spelling = `<${tag}`;
    for (const name in attributes) spelling += spellAttribute(name, attributes[name] as string);
    return spelling + (isVoid ? ' />' : '>');
  }
}

/** The decoded attributes of a tag, if they are spelled in one of the usual ways and none comes twice. */
function attributesOf(tag: string, start: number): Attributes | undefined {
  const attributes: Attributes = {};
  let index = start;
  ATTRIBUTE.lastIndex = index;
  for (let match = ATTRIBUTE.exec(tag); match; match = ATTRIBUTE.exec(tag)) {
    const name = (match[1] as string).toLowerCase();
    const value = decodeCommon(match[2] ?? match[3] ?? match[4] ?? '');
    if (value === undefined || name in attributes) return undefined;
    attributes[name] = value;
    index = ATTRIBUTE.lastIndex;
  }
  return TAG_END.test(tag.slice(index)) ? attributes : undefined;
}

function followsUnfinishedEntity(html: string, index: number): boolean {
  AFTER_UNFINISHED_ENTITY.lastIndex = index;
  return AFTER_UNFINISHED_ENTITY.test(html);
}
