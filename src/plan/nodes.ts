import { ANY, bindWildcards, type Path, type Pattern } from '../core/paths.ts';
import type { Profile, Site } from '../core/rule.ts';
import { type Cleaning, cleaningOf, type Surroundings } from './cleaning.ts';
import { type Draft, type Drafts, draftAt } from './drafts.ts';
import { FilterChain } from './filter-steps.ts';
import { type FieldNode, membersOfNode } from './plan.ts';
import { profileOf } from './profile.ts';
import { fieldsNamedBy, keepInSight } from './references.ts';
import { type Confirmation, confirmationsIn, secretsIn } from './secrets.ts';
import type { Settings } from './settings.ts';
import { cleanPart, forUnknown } from './stages/clean.ts';
import { emitPart } from './stages/emit.ts';
import type { Field } from './stages/field.ts';
import { finishPart } from './stages/finish.ts';
import { judgePart } from './stages/judge.ts';
import { readPart } from './stages/read.ts';
import { type FilterUse, isFilterUse, isRuleUse, type Use } from './uses.ts';

interface Built {
  readonly node: FieldNode & { readonly confirmations: Map<string, FieldNode> };
  readonly cleaning: Cleaning;
}

/** Turns drafts into nodes. It sees them all, because a rule may ask about another field. */
export class NodeBuilder {
  readonly #profiles: ReadonlyMap<Draft, Profile>;
  readonly #confirmations: readonly Confirmation[];
  readonly #secrets: ReadonlySet<Draft>;
  #isBuilt = false;
  readonly #references: Pattern[] = [];
  readonly #built = new Map<Draft, Built>();

  constructor(
    private readonly drafts: Drafts,
    private readonly settings: Settings,
    /** Something may read any field, so those without a pattern must be there to read. */
    private readonly readsAnything: boolean,
  ) {
    const { all } = drafts;
    const profiles = new Map(all.map((draft) => [draft, profileOf(draft, settings)]));
    const profile = (draft: Draft): Profile => profiles.get(draft) as Profile;
    this.#profiles = profiles;
    this.#confirmations = confirmationsIn(all, drafts.root, profile);
    this.#secrets = secretsIn(all, this.#confirmations, profile);
  }

  /** The tree, and the fields that its rules and filters refer to. */
  build(): { root: FieldNode; references: readonly Pattern[] } {
    const { sanitize, unknown } = this.settings;
    const root = this.#node(this.drafts.root, { mode: sanitize, isCovered: false }, unknown);
    for (const confirmation of this.#confirmations) this.#addConfirmation(confirmation);
    this.#isBuilt = true;
    for (const reference of this.#references) keepInSight(root, reference);
    return { root, references: this.#references };
  }

  #node(draft: Draft, around: Surroundings, unknownAround: Settings['unknown']): FieldNode {
    const { settings } = this;
    const { everyText } = this.drafts;
    const { pattern } = draft;
    const isSecret = this.#secrets.has(draft);
    const allFilters = [...everyText, ...draft.filters, ...draft.steps.filter(isFilterUse), ...draft.finish];
    const isRichText = allFilters.some((use) => use.filter.markup === 'cleans');
    const profile = Object.assign(this.#profiles.get(draft) as Profile, { secret: isSecret, isRichText });
    const cleaning = cleaningOf(draft, allFilters, around, isSecret);
    const unknown = this.#unknownIn(draft, profile, unknownAround);

    const children = new Map<string, FieldNode>();
    for (const [key, child] of draft.children) children.set(key, this.#node(child, cleaning.members, unknown));
    const each = draft.each && this.#node(draft.each, cleaning.members, unknown);
    const members = membersOfNode({ children, each });
    const isBranch = members.length > 0 || pattern.length === 0;

    const siteOf = (use: Use): Site => this.#site(use.pattern, profile);
    const precedesMembers = (use: FilterUse | undefined): boolean =>
      isBranch && (!use || use.textOnly === true || (draft.filters.includes(use) && !cleaning.members.isCovered));
    const filters = new FilterChain(cleaning, siteOf, precedesMembers);
    const rules = draft.steps.filter(isRuleUse);
    for (const use of rules) this.#references.push(...fieldsNamedBy(use));
    const field: Field = {
      draft,
      settings,
      rules,
      profile,
      isSecret,
      isBranch,
      members,
      unknown,
      cleaning,
      filters,
      siteOf,
    };
    const node: Built['node'] = {
      pattern,
      path: pattern.includes(ANY) ? undefined : Object.freeze([...(pattern as Path)]),
      children,
      each,
      isBranch,
      unknown,
      confirmations: new Map(),
      profile,
      draft,
      read: readPart(field),
      clean: cleanPart(field, everyText, this.readsAnything),
      judge: judgePart(field),
      emit: emitPart(field),
      finish: finishPart(field),
    };
    this.#built.set(draft, { node, cleaning });
    return node;
  }

  /** Laravel gives all of a field that has rules, unless they call it an array, whose own patterns then choose. */
  #unknownIn({ ruled }: Draft, { kind }: Profile, around: Settings['unknown']): Settings['unknown'] {
    const { strict, dialect } = this.settings;
    const isWhole = !strict && dialect.habits.validatedOnly && ruled && kind !== 'list' && kind !== 'container';
    return isWhole && around === 'strip' ? 'keep' : around;
  }

  #site(pattern: Pattern, profile: Profile): Site {
    const { cast, strict, timeZone, limits } = this.settings;
    return {
      pattern,
      profile,
      cast,
      strict,
      timeZone,
      htmlDepth: limits.htmlDepth,
      profileOf: (field) => this.#profiles.get(draftAt(this.drafts.root, field) as Draft),
      reader: (field) => {
        // A parameter that is taken from a field asks for readers in every run, and such a form keeps everything.
        if (!this.#isBuilt) this.#references.push(field);
        if (!field.includes(ANY)) return (scope) => scope.run.read(field as Path);
        return (scope) => scope.run.read(bindWildcards(field, pattern, scope.path));
      },
    };
  }

  /** A repeat with no pattern shares its field's filters, unless those count on a later stage to make the text safe. */
  #addConfirmation({ draft, repeatedIn, repeat }: Confirmation): void {
    this.#references.push(repeatedIn);
    const [parent, name] = [draftAt(this.drafts.root, repeatedIn.slice(0, -1)), repeatedIn.at(-1)];
    if (parent === undefined || repeat !== undefined || typeof name !== 'string') return;
    const group = (this.#built.get(parent) as Built).node;
    const { node, cleaning } = this.#built.get(draft) as Built;
    const isCleanedLater = [...draft.steps, ...draft.finish].some((use) => use === cleaning.safeFilter);
    group.confirmations.set(name, node);
    if (node.profile.secret || !isCleanedLater)
      group.clean.sharedFilters.set(name, forUnknown(node.clean.filters, group.unknown));
  }
}
