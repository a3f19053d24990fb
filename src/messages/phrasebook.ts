import { entryOf } from '../core/names.ts';
import type { Param } from '../core/params.ts';
import { ANY, bindWildcards, formatPath, matches, type Path, type Pattern, parsePattern } from '../core/paths.ts';
import { isEmpty, textOf } from '../core/values.ts';
import type { Wording } from '../dialects/dialect.ts';
import type { Issue, OwnText, Rendered } from './issue.ts';
import { type LanguageSet, languageState } from './language-set.ts';
import type { Label, Override } from './overrides.ts';
import { type Argument, type Fillers, fill, isWrittenIn, type Piece, plainText } from './template.ts';
import { choose, isLanguageTag, type Phrase } from './texts.ts';

const STOCK_WORDING: Wording = { naming: 'title' };

const MAX_QUOTED = 200;

/** What a client sent is quoted only in part, so that a message stays a message. */
const clipped = (text: string): string =>
  text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED).toWellFormed()}…` : text;

/** `first_name` is "First Name", and `items.2.qty` is "Items #3 Qty", as a person counts. */
function defaultLabel(path: Path | Pattern, naming: Wording['naming']): string {
  if (naming !== 'title') return naming === 'raw' ? formatPath(path) : formatPath(path).replaceAll('_', ' ');
  const words = path.flatMap((key) => {
    if (typeof key === 'number') return [`#${key + 1}`];
    return key === ANY || key === '*' ? [] : key.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').split(/[\s_-]+/);
  });
  return words
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join(' ')
    .trim();
}

/** The entry for a concrete field beats the entry for its pattern. */
function mostSpecific<Entry extends { readonly pattern: Pattern }>(entries: readonly Entry[]): Entry | undefined {
  const precision = ({ pattern }: Entry): number => pattern.filter((key) => key !== ANY).length;
  return entries.toSorted((a, b) => precision(b) - precision(a))[0];
}

/** The rules' names that a message for an issue may be keyed by, most particular first: `max.string`, then `max`. */
function namesFor({ complaint, failure }: Issue): readonly string[] {
  const names = complaint.names();
  return failure?.variant ? [...names.map((name) => `${name}.${failure.variant}`), ...names] : names;
}

/** A form's labels and messages: what turns an issue into words. */
export class Phrasebook {
  constructor(
    readonly languages: LanguageSet,
    readonly lang: string,
    readonly labels: readonly Label[],
    readonly overrides: readonly Override[],
    /** The form's fields, so that a parameter that names one is shown by its label. */
    readonly fields: readonly Pattern[] = [],
    /** That of the form's dialect. */
    readonly wording: Wording = STOCK_WORDING,
  ) {}

  /** With the labels and messages of a form that is nested at `pattern`. This form's own come first. */
  including(nested: Phrasebook, pattern: Pattern): Phrasebook {
    const moved = <Entry extends Label>(entry: Entry): Entry => ({ ...entry, pattern: [...pattern, ...entry.pattern] });
    const [labels, overrides] = [nested.labels.map(moved), nested.overrides.map(moved)];
    return new Phrasebook(
      this.languages,
      this.lang,
      [...this.labels, ...labels],
      [...this.overrides, ...overrides],
      nested.fields,
      nested.wording,
    );
  }

  label(path: Path | Pattern, lang: string, naming: Wording['naming'] = 'title'): string {
    const given = this.#givenLabel(path, lang);
    if (given !== undefined) return given;
    // A row is named after its list: with the label "Lines" for `items`, `items.0` is "Lines #1".
    const list =
      naming === 'title' && typeof path.at(-1) === 'number' ? this.#givenLabel(path.slice(0, -1), lang) : undefined;
    if (list !== undefined) return `${list} ${defaultLabel(path.slice(-1), naming)}`;
    return (
      defaultLabel(path.map((key) => (typeof key === 'string' ? clipped(key) : key)) as Path, naming) ||
      this.say('page_input', lang)
    );
  }

  /** One of the built-in texts that is about no rule. */
  say(key: string, lang: string, args: Readonly<Record<string, string | number>> = {}): string {
    const named = (name: string): string | undefined => entryOf(args, name)?.toString();
    const phrase = this.languages.phrase(key, [], this.#preferences(lang)) as Phrase;
    return plainText(
      fill(phrase, { label: () => named('field') ?? '', named, positional: () => undefined }, undefined),
    );
  }

  /** An issue's field name and message, reusing the last ones when nothing that they depend on differs. */
  render(issue: Issue, lang: string): Pick<Rendered, 'field' | 'message'> {
    const { complaint, path, failure } = issue;
    const { recent } = complaint;
    const wasEmpty = isEmpty(issue.value);
    const { version } = languageState;
    if (recent?.path === path && recent.failure === failure && recent.wasEmpty === wasEmpty) {
      if (recent.renderer === this && recent.lang === lang && recent.version === version) return recent;
    }
    let quotesValue = false;
    const message = plainText(this.pieces(issue, lang, () => (quotesValue = true)));
    const rendered = { renderer: this, lang, version, path, failure, wasEmpty, field: formatPath(path), message };
    if (!quotesValue) complaint.recent = rendered;
    return rendered;
  }

  pieces(issue: Issue, lang: string, onValueQuoted?: () => unknown): Piece[] {
    let [book, pattern]: [Phrasebook, Pattern] = [this, []];
    for (let { nesting } = issue; nesting !== undefined; nesting = nesting.inner) {
      pattern = [...pattern, ...nesting.at];
      book = book.including(nesting.phrasebook, pattern);
    }
    return book.#ownPieces(issue, issue.path.slice(0, pattern.length), lang, onValueQuoted);
  }

  /** `formPath` is where the form that found the issue stands in the outermost. */
  #ownPieces(issue: Issue, formPath: Path, lang: string, onValueQuoted?: () => unknown): Piece[] {
    const { complaint, failure } = issue;
    const languages = this.#preferences(lang);
    const own = this.#ownText(issue);
    if (failure?.isLiteral && own?.text === failure.text) return [{ text: failure.text as string, kind: 'value' }];
    const phrase = own
      ? choose(own.text, languages)
      : ((this.languages.phrase(failure?.message ?? complaint.key, namesFor(issue), languages) ??
          this.languages.phrase('invalid', [], languages)) as Phrase);
    const isInDialect = phrase.isAdded && isWrittenIn(phrase.template, this.wording.placeholders);
    const wording = own?.wording ?? (isInDialect ? this.wording : STOCK_WORDING);
    return fill(phrase, this.#fillers(issue, formPath, lang, wording, onValueQuoted), wording.placeholders);
  }

  #preferences(lang: string): string[] {
    return isLanguageTag(lang) ? [lang, this.lang] : [this.lang];
  }

  #givenLabel(path: Path | Pattern, lang: string): string | undefined {
    const label = mostSpecific(this.labels.filter(({ pattern }) => matches(pattern, path)));
    return label && choose(label.text, this.#preferences(lang)).template;
  }

  /** The message that the definition or the user's code gives for an issue, most particular first. */
  #ownText(issue: Issue): OwnText | undefined {
    const { complaint, failure, path, value } = issue;
    const find = (reach: Override['reach'], rules: readonly string[]): Override | undefined => {
      const fits = (each: Override): boolean =>
        each.reach === reach && matches(each.pattern, reach === 'field' ? path : path.slice(0, each.pattern.length));
      return rules
        .map((rule) => mostSpecific(this.overrides.filter((each) => each.rule === rule && fits(each))))
        .find(Boolean);
    };
    const names = namesFor(issue);
    const state = isEmpty(value) ? 'empty' : 'invalid';
    // "Too short" is no help to someone who typed nothing, so there the message for emptiness comes first.
    const emptiness = state === 'empty' && !complaint.implicit ? ['empty'] : [];
    const returned =
      failure?.text === undefined ? undefined : { text: failure.text, wording: complaint.wording ?? STOCK_WORDING };
    return (
      find('field', emptiness) ??
      find('under', emptiness) ??
      complaint.own ??
      find('field', names) ??
      returned ??
      find('field', [state]) ??
      find('under', names) ??
      complaint.usual ??
      find('under', [state])
    );
  }

  #fillers(
    { complaint, failure, path, value }: Issue,
    formPath: Path,
    lang: string,
    wording: Wording,
    onValueQuoted?: () => unknown,
  ): Fillers {
    // A parameter names a field of the rule's own form, and its `*` is the row in hand.
    const placeOf = (reference: Pattern, spansRows = false): Path => [
      ...formPath,
      ...bindWildcards(reference, spansRows ? [] : (complaint.pattern ?? []), path.slice(formPath.length)),
    ];
    const asField = (written: unknown, { isField, spansRows }: Param<unknown>): string => {
      const reference = parsePattern(String(written));
      const place = placeOf(reference, spansRows);
      const isKnown = isField === true || this.fields.some((each) => matches(each, reference));
      return isKnown ? this.label(place, lang, wording.naming) : (this.#givenLabel(place, lang) ?? String(written));
    };
    // A rule may respell a parameter for people, but Laravel's `:format` and `:date` are as they were written.
    const [first, second] =
      wording.placeholders === 'colon' ? [complaint.args(), failure?.args] : [failure?.args, complaint.args()];
    const byName = (name: string): Argument | undefined => {
      const param = entryOf(complaint.declared, name);
      const show = (each: unknown): string =>
        param?.isField ? asField(each, param) : String(each).trim() || String(each);
      const argument = entryOf(first, name) ?? entryOf(second, name);
      return argument === undefined ? undefined : Array.isArray(argument) ? argument.map(show) : show(argument);
    };
    const params = complaint.params.map(
      (each, i) => (i === 0 ? this.#givenLabel(placeOf(parsePattern(String(each))), lang) : undefined) ?? String(each),
    );
    const row = path.find((key) => typeof key === 'number');
    const quoted = (): string | undefined => {
      onValueQuoted?.();
      return complaint.secret ? '••••' : clipped(textOf(value) ?? '');
    };
    const general: Record<string, () => Argument | undefined> = {
      param: () => params,
      args: () => params,
      name: () => clipped(formatPath(path)),
      input: quoted,
      // In Laravel and Validatr, `:value` is the rule's own operand.
      value: () =>
        (wording.placeholders === 'colon' ? (byName('values') ?? byName('other') ?? params[0]) : undefined) ?? quoted(),
      values: () => byName('others') ?? params,
      other: () => byName('others'),
      index: () => row?.toString(),
      position: () => (row === undefined ? undefined : String(row + 1)),
    };
    return {
      label: () => this.label(path, lang, wording.naming),
      named: (name) => byName(name) ?? entryOf(general, name)?.(),
      positional: (index) => params[index],
    };
  }
}
