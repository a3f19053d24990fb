import { synonymsOf } from '../core/catalogue.ts';
import { nameKey } from '../core/names.ts';
import type { Params } from '../core/params.ts';
import type { Path, Pattern } from '../core/paths.ts';
import type { Failure } from '../core/rule.ts';
import type { Wording } from '../dialects/dialect.ts';
import type { Phrasebook } from './phrasebook.ts';
import type { Text } from './texts.ts';

/** A message that a definition supplies, with the placeholders of the dialect that it was written for. */
export interface OwnText {
  readonly text: Text;
  readonly wording: Wording;
}

/** All that is known, before any run, about how one rule on one field fails. */
export interface Complaint {
  /** As it was written. */
  readonly rule: string;
  readonly params: readonly unknown[];
  /** The `nameKey` of each name that the rule goes by. Like `args`, it is worked out only for a rule that fails. */
  names(): readonly string[];
  /** The key of its built-in message. */
  readonly key: string;
  /** Its parameters by name, for placeholders. */
  args(): Readonly<Record<string, unknown>>;
  readonly declared?: Params;
  /** The field that it is written on, whose rows a `*` in a parameter stands for. */
  readonly pattern?: Pattern;
  readonly implicit?: boolean;
  readonly confidential?: boolean;
  /** The field holds a password, which no message may quote. */
  readonly secret?: boolean;
  readonly wording?: Wording;
  /** The rule's own `message` option, which beats all others. */
  readonly own?: OwnText;
  /** A custom rule's message, which a definition's `messages` beat. */
  readonly usual?: OwnText;
  /** The last message rendered. Most are the same in every run. */
  recent: Rendered | undefined;
}

export interface Rendered {
  readonly renderer: object;
  readonly lang: string;
  readonly version: number;
  readonly path: Path;
  readonly failure: Failure | undefined;
  readonly wasEmpty: boolean;
  readonly field: string;
  readonly message: string;
}

/** A form that judges the values at a pattern of the form around it, and the next such form within it. */
export interface Nesting {
  readonly phrasebook: Phrasebook;
  readonly at: Pattern;
  readonly inner?: Nesting;
}

/** One failure in one run, not yet put into words. */
export interface Issue {
  readonly complaint: Complaint;
  readonly failure: Failure | undefined;
  readonly path: Path;
  readonly value: unknown;
  /** Its field's place in the form, by which the issues of rules that wait are put back in order. */
  readonly order: number;
  /** The forms within the outermost that it was found in, whose labels and messages count too. */
  readonly nesting?: Nesting;
}

/** The `nameKey` of a written name, and of every name of the catalogue rule that it stands for. */
export function namesOf(written: string, canonical: string = written): string[] {
  return [...new Set([nameKey(written), nameKey(canonical), ...synonymsOf(canonical)])];
}

/** The complaint of a failure that has no parameters, such as the engine's own. */
export function plainComplaint(rule: string, key: string = rule, wording?: Wording): Complaint {
  return { rule, params: [], names: () => namesOf(rule), key, args: () => ({}), wording, recent: undefined };
}
