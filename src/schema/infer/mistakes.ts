import type { FormDefinition } from '../../plan/definition.ts';
import type { Read } from './definition.ts';
import type { Mistake } from './facts.ts';
import type { IsReadable, Scope, ScopeOf, Table } from './scope.ts';
import type { FactsIn } from './steps.ts';
import type { IsAny, IsLiteral, Schema, ValuesOf } from './tools.ts';
import type { Section } from './tree.ts';

type MistakesIn<Steps> = Extract<FactsIn<Steps>, Mistake<string>>['mistake'];

/** The options of a definition whose entries may hold a mistake. */
type Part = Section | 'aliases' | 'forms';

/** The messages about some entries of such an option. A compiled form has been checked already. */
type EntryMistakes<Spec, Here extends Scope, In> = In extends 'forms'
  ? Spec extends Schema
    ? never
    : AllMistakes<Spec, ScopeOf<Spec, Here>>
  : MistakesIn<Read<Spec, Here, In extends 'aliases' ? 'rules' : In>>;

/** A table whose names are not known may be of a type that holds itself, as `FormDefinition` does. */
type IsWorthReading<Definition, Here extends Scope, In> = In extends 'forms'
  ? IsReadable<Definition, Here> & IsLiteral<keyof Table<Definition, In>>
  : IsReadable<Definition, Here>;

type OptionMistake<Name> = Name extends keyof FormDefinition ? never : `There is no option named '${Name & string}'`;

/** Each entry is read alone, so that one that is not a literal does not hide the others. */
type PartMistakes<Specs, Here extends Scope, In> = { [Key in keyof Specs]-?: EntryMistakes<Specs[Key], Here, In> };

type AllMistakes<Definition, Here extends Scope, Name = keyof Definition> =
  IsAny<Definition> extends true
    ? never
    : Name extends Part
      ? true extends IsWorthReading<Definition, Here, Name>
        ? ValuesOf<PartMistakes<Table<Definition, Name>, Here, Name>>
        : never
      : OptionMistake<Name>;

/** No value is of this type, and the compiler's complaint shows the message. */
export type Refusing<Messages> = {
  [Key in keyof Messages as [Messages[Key]] extends [never] ? never : Key]: { error: Messages[Key] };
};

type Refusals<Definition, Here extends Scope> = Refusing<{ [Name in keyof Definition]-?: OptionMistake<Name> }> & {
  [In in keyof Definition as In & Part]: true extends IsWorthReading<Definition, Here, In>
    ? Refusing<PartMistakes<Definition[In], Here, In>>
    : unknown;
};

/** What a definition must also be: anything, unless a name in it is misspelt. */
export type Checked<Definition, Here extends Scope = ScopeOf<Definition>> = [AllMistakes<Definition, Here>] extends [
  never,
]
  ? unknown
  : Refusals<Definition, Here>;
