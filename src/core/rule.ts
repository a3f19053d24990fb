import type { Params, Parsed } from './params.ts';
import type { Pattern } from './paths.ts';
import type { Scope, Work } from './scope.ts';
import type { Services } from './services.ts';

/**
 * What a field holds once it is valid, strongest claim first: among a field's rules the earliest kind here wins.
 * `numeric` is a number or text, left as it came. `container` is a list or an object. `date` is a `Date`.
 * `any` is not known.
 */
export const KINDS = [
  'any',
  'list',
  'object',
  'container',
  'file',
  'file-or-text',
  'date',
  'integer',
  'number',
  'boolean',
  'numeric',
  'text',
] as const;
export type Kind = (typeof KINDS)[number];

/**
 * What a rule says about its field being there. `required` is there and not empty, `present` is there,
 * `filled` is not empty if it is there. The others are ways out of the field's other rules.
 */
export type Presence = 'required' | 'present' | 'filled' | 'may-be-absent' | 'may-be-empty' | 'may-be-anything';

/**
 * What a passing test means, when it is not "valid":
 * - `gate`: skip the rules written after this one.
 * - `guard`: skip all the field's rules, wherever it is written.
 * - `skip`: skip the rules that are not implicit.
 * - `exclusion`: skip the later rules and the children, and leave the field out of the data.
 * - `bail`: never tested; the field stops at its first failure.
 */
export type Role = 'gate' | 'guard' | 'skip' | 'exclusion' | 'bail';

/** What holds for every value that passes a rule. Other rules, JSON Schema and HTML inputs read these. */
export interface Facts {
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly pattern?: RegExp;
  readonly format?: 'email' | 'url' | 'phone' | 'date' | 'datetime' | 'time' | 'color' | 'token';
  readonly dateFormat?: string;
  /** The formats that a date may have in place of `dateFormat`, in the order in which they are tried. */
  readonly otherDateFormats?: readonly string[];
  readonly choices?: readonly string[];
  /** The value is picked from choices that only a run can know, such as the rows of a table. */
  readonly isPicked?: boolean;
  /** The listed spelling of a choice that matched loosely. */
  readonly spell?: (text: string) => string | undefined;
  /** File extensions (`.png`) and MIME types, as an input's `accept` takes them. */
  readonly accept?: readonly string[];
  /** A password: never sanitized, never shown again. */
  readonly secret?: boolean;
  /** The field holds HTML, which a filter cleans, so its tags are not part of what a reader sees. */
  readonly isRichText?: boolean;
  /** The field that must repeat this one. */
  readonly repeatedIn?: Pattern;
}

/** A field's kind and the facts of all its rules. */
export interface Profile extends Facts {
  readonly kind: Kind;
}

/** The place in a form where a rule or filter is used. */
export interface Site {
  readonly pattern: Pattern;
  readonly profile: Profile;
  readonly cast: boolean;
  readonly strict: boolean;
  readonly timeZone: string;
  readonly htmlDepth: number;
  profileOf(field: Pattern): Profile | undefined;
  /** Reads another field. Each `*` in its name stands for the same row as this field's. */
  reader(field: Pattern): (scope: Scope) => unknown;
}

/** A failure with another message than the rule's usual one. */
export interface Failure {
  /** The key of a built-in message. */
  readonly message?: string;
  /** A message from the user's own code. */
  readonly text?: string;
  /** `text` is another library's, and has no placeholders of ours. */
  readonly isLiteral?: boolean;
  /** Placeholders beyond the rule's parameters. */
  readonly args?: Readonly<Record<string, unknown>>;
  /** Laravel's suffix for a message key, as in `max.string`. */
  readonly variant?: string;
}

export type Verdict = boolean | Failure;

export type Test<Value = unknown> = Work<Value, Verdict | Promise<Verdict>>;

/**
 * `text`: a scalar's spelling; anything else fails. `value`: the value as it is. A dialect may apply either to each
 * member of a list. `whole`: the value as it is, list or not.
 */
export type Accepts = 'text' | 'value' | 'whole';

type Range = readonly [min: number, max: number];

/** Values that are sure to pass a rule, so that generated code can spare them the call. Others may pass too. */
export interface Surely {
  /** Text other than `''` whose `length` is in this range. */
  readonly length?: Range;
  /** Finite numbers in this range, or with `whole` the whole ones. */
  readonly number?: Range;
  readonly whole?: boolean;
  /** Text of up to nine digits and nothing else, whose value is in this range. */
  readonly digits?: Range;
  /**
   * Text that holds nothing for the sanitizer to change either, and so needs no scan: that which a quick test takes,
   * or with `true` all that passes the rule.
   */
  readonly plainText?: true | ((text: string) => boolean);
}

export const UNBOUNDED: number = Number.POSITIVE_INFINITY;
/** For a rule that admits no markup and no control character. */
export const onlyPlainText = (): Surely => ({ plainText: true });

export const EVERYTHING: Range = [-UNBOUNDED, UNBOUNDED];

/** What rules and filters have in common. */
export interface Documented<Declared extends Params> {
  /** One sentence for the manual. */
  readonly summary: string;
  /** Sample parameters, as the `gump` dialect writes them. */
  readonly example?: string;
  readonly params?: Declared;
}

export interface Validator<Declared extends Params = Params, Input extends Accepts = Accepts>
  extends Documented<Declared> {
  readonly aliases?: readonly string[];
  /** The default is `text`. */
  readonly accepts?: Input;
  readonly gives?: Kind;
  readonly presence?: Presence;
  readonly role?: Role;
  /** It runs on an empty field too. */
  readonly implicit?: boolean;
  /** It guards the whole request, so a partial run does not excuse its field's absence. */
  readonly evenIfPartial?: boolean;
  /** Its parameters name tables or hold secrets, and stay out of JSON. */
  readonly confidential?: boolean;
  /** The key of its message, when that is not its own name. */
  readonly message?: string;
  /** It returns a promise. `batched` rules pool their questions, so they are not held to the concurrency limit. */
  readonly waits?: true | 'batched';
  /** The service that it calls, which also makes it wait. */
  needs?(params: Parsed<Declared>): keyof Services | undefined;
  facts?(params: Parsed<Declared>, site: { readonly kind: Kind; readonly pattern: Pattern }): Facts;
  /** The named forms that judge the value in its place: one, or with `key` the one that this member names. */
  forms?(params: Parsed<Declared>): { readonly key?: string; readonly names: readonly string[] };
  surely?(params: Parsed<Declared>, site: Site): Surely;
  test(params: Parsed<Declared>, site: Site): Test<[Input] extends ['text'] ? string : unknown>;
}

/** The part of a rule's record that inferred types are read from. */
export interface Traits<Names, Gives, Claims> {
  readonly aliases?: Names;
  readonly gives?: Gives;
  readonly presence?: Claims;
}

/** It has a name so that the catalogue's declarations, which each user's compiler reads, stay short. */
export type ValidatorWith<Names, Gives, Claims> = Validator & Traits<Names, Gives, Claims>;

/** Declares a rule, keeping its traits as literal types. */
export function validator<
  Declared extends Params = Record<never, never>,
  Input extends Accepts = 'text',
  const Names extends readonly string[] = [],
  Gives extends Kind = never,
  Claims extends Presence = never,
>(
  rule: Validator<Declared, Input> & Traits<Names, Gives, Claims>,
): ValidatorWith<NoInfer<Names>, NoInfer<Gives>, NoInfer<Claims>> {
  return rule as ValidatorWith<Names, Gives, Claims>;
}
