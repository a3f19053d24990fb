import type { Kind, Presence } from '../../core/rule.ts';

/**
 * What the compiler knows of a field is a union of these.
 * - A kind: a rule or filter has made sure of it. `maybe`: the field is cast to it, but nothing has made sure.
 * - `ends`: a filter of the finish stage gives that kind.
 * - `judged`: a rule has been read, so further filters run between rules. `refiltered`: one did.
 * - `suppliable`: a filter may fill it when it is absent. `supplied`: one always does.
 * - `reshaped`: a filter lets it be sent as something else than it is in the data.
 * - `nullable`: null skips its forms. `dated`: its rules take a `Date` for text.
 * - `embeds`: a form or a schema gives its value. `named`: that is one of the definition's `forms`.
 * - `lost`: its value could be anything.
 */
export type Fact =
  | Kind
  | `maybe ${Kind}`
  | `ends ${Kind}`
  | Presence
  | 'judged'
  | 'refiltered'
  | 'suppliable'
  | 'supplied'
  | 'reshaped'
  | 'nullable'
  | 'dated'
  | 'embeds'
  | 'named'
  | 'lost'
  | Choice<string>
  | Member<string>
  | Fallback<unknown>
  | Embedded<unknown, unknown>
  | Handover
  | Returned<unknown>
  | Repeat
  | Mistake<string>;

/** The value may be this text. */
export interface Choice<Text> {
  readonly choice: Text;
}

/** The members of the list may be this text. */
export interface Member<Text> {
  readonly member: Text;
}

/** An empty value has been replaced by this one. */
export interface Fallback<Value> {
  readonly fallback: Value;
}

/** A form or a Standard Schema, whose output takes the field's place. */
export interface Embedded<Input, Output> {
  readonly input: Input;
  readonly output: Output;
}

/**
 * One of the named forms that may judge the field, as it is written in the scope `Owner`. `Key` is the member that
 * chooses it, if one does. Its data is not worked out here, because the form may hold this very field.
 */
export interface Handover<Key = unknown, Name = unknown, Form = unknown, Owner = unknown> {
  readonly key: Key;
  readonly name: Name;
  readonly form: Form;
  readonly owner: Owner;
}

/** A function of the finish stage has put this in the place of a value that was not empty. */
export interface Returned<Value> {
  readonly returned: Value;
}

/** The input repeats the value in this field, or in `NAME_confirmation` if that is `''`. */
export interface Repeat<Field = string, Always = boolean> {
  readonly repeatedIn: Field;
  readonly always: Always;
}

export interface Mistake<Message> {
  readonly mistake: Message;
}

/** A step that adds to what is known, as a rule does. */
export interface Note<Facts extends Fact> {
  readonly facts: Facts;
}

/** A filter that gives a kind: to the whole value, or to each scalar in it. */
export interface Change<Gives extends Kind, Whole extends boolean> {
  readonly gives: Gives;
  readonly whole: Whole;
}

/** A filter that may put a value of its own in the field. `Always` is true if it is sure to fill an empty one. */
export interface Supply<Value, Always extends boolean> {
  readonly supplies: Value;
  readonly always: Always;
}

/** A filter that does something else in the finish stage, where nothing casts what it gives. */
export interface IfLast<Step> {
  readonly last: Step;
}

/** Text that the compiler cannot read may hold any rule, `exclude` among them. */
export type Unreadable = Note<'lost' | 'may-be-absent'>;

/** A filter that moves to the finish stage and may return anything. */
export type MayWait = Note<'ends any'>;

export type ScalarKind = 'integer' | 'number' | 'boolean' | 'numeric' | 'date' | 'text';
