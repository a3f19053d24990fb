import { isElement, words } from './elements.ts';
import { type Markup, MarkupReader } from './reader.ts';

// Not `x == 3`, nor `x != 3`.
const ATTRIBUTE_WITH_VALUE = /[\s/"'][a-z_:@#([][^\s/="']*\s*=\s*[^\s=]/i;
const BARE_ATTRIBUTES: ReadonlySet<string> = new Set(
  words(`allowfullscreen alt async autofocus autoplay border checked class clear compact contenteditable controls
    crossorigin default defer disabled download draggable formnovalidate hidden href id inert ismap itemscope loop
    multiple muted nomodule noshade novalidate nowrap open playsinline popover readonly required reversed sandbox scoped
    seamless selected spellcheck src style title type value`),
);
const FAMILY_OF_ATTRIBUTES = /^(?:[a-z]+-[a-z]|on[a-z]{4})/;

/** Everything that has the shape of a tag, a comment or a declaration, in order. Scripts and styles are not read. */
export function findMarkup(text: string): Markup[] {
  const reader = new MarkupReader(text);
  const found: Markup[] = [];
  for (let markup = reader.next(); markup; markup = reader.next()) {
    if (markup.kind === 'broken') continue;
    if (markup.kind !== 'close' && hidesContent(markup.name)) reader.skipRawText(markup.name);
    found.push(markup);
  }
  return found;
}

/** Whether what an element holds is code, which no reader sees. */
export function hidesContent(name: string): boolean {
  return name === 'script' || name === 'style';
}

/** The start tags of one name that wait for an end tag. */
interface Unclosed {
  certain: number;
  readonly doubtful: Markup[];
}

/**
 * The markup that is HTML, and not prose such as `List<String>` or `a<b and c>d`. A start tag is HTML if it is an
 * element whose words are attributes, if it has an attribute with a value, or if it is closed later.
 */
export function findHtml(text: string): Markup[] {
  const found = findMarkup(text);
  const doubted = new Set(found.filter((markup) => !isPlainlyHtml(markup, text)));
  if (doubted.size === 0) return found;

  const unclosedByName = new Map<string, Unclosed>();
  for (const markup of found) {
    const unclosed = unclosedByName.get(markup.name) ?? { certain: 0, doubtful: [] };
    unclosedByName.set(markup.name, unclosed);
    if (markup.kind === 'open' || markup.kind === 'self-closing') {
      if (doubted.has(markup)) unclosed.doubtful.push(markup);
      else unclosed.certain++;
    } else if (unclosed.certain > 0) {
      // In `<b>a<b and c>d</b>`, the end tag belongs to the first.
      unclosed.certain--;
      doubted.delete(markup);
    } else if (unclosed.doubtful.length > 0) {
      doubted.delete(unclosed.doubtful.pop() as Markup);
      doubted.delete(markup);
    }
  }
  return found.filter((markup) => !doubted.has(markup));
}

function isPlainlyHtml({ kind, name, start, end }: Markup, text: string): boolean {
  if (kind === 'aside') return !isWildcard(text.slice(start, end));
  const afterName = start + name.length + 1;
  if (kind === 'close' || afterName === end - 1) return isElement(name);
  const inside = text.slice(afterName, end);
  if (ATTRIBUTE_WITH_VALUE.test(inside)) return true;
  return isElement(name) && (kind === 'self-closing' || words(inside.slice(0, -1).toLowerCase()).every(isAttribute));
}

function isAttribute(word: string): boolean {
  return BARE_ATTRIBUTES.has(word) || FAMILY_OF_ATTRIBUTES.test(word);
}

/** `Class<?>`, `List<? extends Number>` and `<!>` declare nothing. */
function isWildcard(aside: string): boolean {
  return !/^<(?:!--|[!?][a-z[=])/i.test(aside) && !/\w\W*\?>$/.test(aside);
}
