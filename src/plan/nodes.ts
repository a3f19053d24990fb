import { ANY, bindWildcards, type Path, type Pattern } from '../core/paths.ts';
import type { Profile, Site } from '../core/rule.ts';
import { skipsNothing } from '../dialects/dialect.ts';
import { castFor, keptByCast } from './cast.ts';
import { checkOf } from './checks.ts';
import { type Cleaning, cleaningOf, type Surroundings } from './cleaning.ts';
import { allDrafts, type Draft, type Drafts, draftAt, subdrafts } from './drafts.ts';
import { FilterChain, sparingPasswords, unreported } from './filter-steps.ts';
import type { FieldNode, Step } from './plan.ts';
import { castProfileOf, outputOf, profileOf, shapeOf } from './profile.ts';
import { confirmationsIn, secretsIn } from './secrets.ts';
import type { Settings } from './settings.ts';
import { isConditional, isFilterUse, isRuleUse, type RuleUse, type Use } from './uses.ts';

/** What a node hands down to those beneath it. */
interface Inherited {
  readonly around: Surroundings;
  readonly unknown: Settings['unknown'];
}

/** Guards go first. A rule that waits goes after the others, up to the next filter, which changes the value. */
function inRunningOrder(steps: readonly Step[]): Step[] {
  const ordered = steps.filter((step) => step.type === 'check' && (step.role === 'guard' || step.role === 'pardon'));
  let waiting: Step[] = [];
  for (const step of steps.filter((each) => !ordered.includes(each))) {
    if (step.type === 'filter' || step.role === 'gate' || step.role === 'exclusion') {
      ordered.push(...waiting);
      waiting = [];
    }
    if (step.type === 'check' && step.waits) waiting.push(step);
    else if (step.type === 'filter' || step.role !== 'bail') ordered.push(step);
  }
  return [...ordered, ...waiting];
}

/** Turns drafts into nodes. It sees them all, because a rule may ask about another field. */
export class NodeBuilder {
  readonly #profiles = new Map<Draft, Profile>();
  #secrets: ReadonlySet<Draft> = new Set();
  readonly #cleanings = new Map<Draft, Cleaning>();
  readonly #nodes = new Map<Draft, FieldNode>();

  constructor(
    private readonly drafts: Drafts,
    private readonly settings: Settings,
    /** Something reads the whole form, so fields without a pattern must be there to read. */
    private readonly seesUnknown: boolean,
  ) {}

  build(): FieldNode {
    const { root } = this.drafts;
    const all = allDrafts(root);
    const profile = (draft: Draft): Profile => this.#profile(draft);
    const confirmations = confirmationsIn(all, root, profile);
    this.#secrets = secretsIn(all, confirmations, profile);

    const { sanitize: mode, unknown } = this.settings;
    const node = this.#node(root, { around: { mode, isCovered: false }, unknown });
    for (const { draft, repeatedIn, repeat } of confirmations) {
      const [parent, name] = [draftAt(root, repeatedIn.slice(0, -1)), repeatedIn.at(-1)];
      if (parent === undefined || repeat !== undefined || typeof name !== 'string') continue;
      const [group, original] = [this.#nodes.get(parent), this.#nodes.get(draft)] as [FieldNode, FieldNode];
      const { safeFilter } = this.#cleanings.get(draft) as Cleaning;
      const isCleanedLater = safeFilter !== undefined && [...draft.steps, ...draft.finish].includes(safeFilter);
      const shares = this.#secrets.has(draft) || !isCleanedLater;
      group.twins.set(name, original);
      if (shares)
        group.twinFilters.set(name, group.unknown === 'keep' ? original.filters : unreported(original.filters));
    }
    return node;
  }

  #profile(draft: Draft): Profile {
    if (!this.#profiles.has(draft)) this.#profiles.set(draft, profileOf(draft, this.settings.strict));
    return this.#profiles.get(draft) as Profile;
  }

  #site(draft: Draft, { pattern }: Use): Site {
    const { cast, strict, timeZone, limits } = this.settings;
    const chain = [...this.drafts.everyText, ...draft.filters, ...draft.steps.filter(isFilterUse), ...draft.finish];
    return {
      pattern,
      profile: { ...this.#profile(draft), isRichText: chain.some((use) => use.filter.markup === 'cleans') },
      cast,
      strict,
      timeZone,
      htmlDepth: limits.htmlDepth,
      profileOf: (field) => {
        const other = draftAt(this.drafts.root, field);
        return other && this.#profile(other);
      },
      reader: (field: Pattern) => (scope) => scope.run.read(bindWildcards(field, pattern, scope.path)),
    };
  }

  /** A draft's filters and checks, and how what is beneath it is cleaned. */
  #stages(
    draft: Draft,
    around: Surroundings,
    keepsUnknown: boolean,
  ): Pick<FieldNode, 'filters' | 'otherFilters' | 'steps' | 'finish'> & { ofMembers: Surroundings } {
    const { settings, drafts } = this;
    const rules = draft.steps.filter(isRuleUse);
    const siteOf = (use: Use): Site => this.#site(draft, use);
    const early = [...drafts.everyText, ...draft.filters];
    const chain = [...early, ...draft.steps.filter(isFilterUse), ...draft.finish];
    const cleaning = cleaningOf(draft, chain, around, this.#secrets.has(draft));
    this.#cleanings.set(draft, cleaning);
    const ofMembers = cleaning.members;

    const isBranch = subdrafts(draft).length > 0 || draft === drafts.root;
    const own = new FilterChain(
      cleaning,
      siteOf,
      (use) =>
        isBranch && (use === undefined || use.textOnly === true || (early.includes(use) && !ofMembers.isCovered)),
    );
    const forOthers = isBranch ? drafts.everyText : [];
    const others = new FilterChain(cleaningOf(draft, forOthers, ofMembers, false), siteOf);
    const otherFilters = sparingPasswords([...others.opening(), ...others.steps(forOthers)]);
    const filters = [...own.opening(), ...own.steps(early)];

    const field = {
      secret: this.#secrets.has(draft),
      bail: settings.bail || rules.some((use) => use.validator.role === 'bail'),
      spellsBooleans:
        settings.cast && this.#profile(draft).kind === 'text' && !rules.some((use) => use.validator.gives),
    };
    const steps = draft.steps.flatMap((use): Step[] =>
      isFilterUse(use) ? own.steps([use]) : [checkOf(use, siteOf(use), settings, field)],
    );
    return {
      filters: draft.pattern.length === 1 && draft.pattern[0] === ANY ? sparingPasswords(filters) : filters,
      otherFilters: keepsUnknown ? otherFilters : unreported(otherFilters),
      steps: inRunningOrder(steps),
      finish: own.steps(draft.finish),
      ofMembers,
    };
  }

  #node(draft: Draft, inherited: Inherited): FieldNode {
    const { settings } = this;
    const { habits } = settings.dialect;
    const { pattern, ruled, declared } = draft;
    const rules = draft.steps.filter(isRuleUse);
    const profile = { ...this.#profile(draft), secret: this.#secrets.has(draft) };
    const castProfile = castProfileOf(draft, profile);

    // Laravel gives all of a field that has rules, unless they call it an array, whose own patterns then choose.
    const isWhole =
      !settings.strict && habits.validatedOnly && ruled && profile.kind !== 'list' && profile.kind !== 'container';
    const unknown = isWhole && inherited.unknown === 'strip' ? 'keep' : inherited.unknown;
    const { ofMembers, ...stages } = this.#stages(draft, inherited.around, unknown === 'keep');
    const build = (child: Draft): FieldNode => this.#node(child, { around: ofMembers, unknown });
    const children = new Map(Array.from(draft.children, ([key, child]) => [key, build(child)]));
    const each = draft.each && build(draft.each);
    const beneath = each === undefined ? [...children.values()] : [...children.values(), each];

    const embeds = rules.some((use) => use.embeds);
    const demands = (use: RuleUse): boolean =>
      use.validator.presence === 'required' && !isConditional(use) && !use.options.allowEmpty;
    const required = rules.some(demands);
    const usualSkips = required && habits.requiredRunsAll ? skipsNothing : habits.skips;
    const node: FieldNode = {
      pattern,
      path: pattern.includes(ANY) ? undefined : Object.freeze([...(pattern as Path)]),
      children,
      each,
      isBranch: beneath.length > 0 || pattern.length === 0,
      twins: new Map(),
      twinFilters: new Map(),
      ruled,
      declared,
      shape: settings.strict ? (pattern.length === 0 ? 'object' : shapeOf(profile.kind)) : 'any',
      takesScalar: settings.strict && profile.kind === 'any' && !rules.some((use) => use.validator.gives === 'any'),
      profile,
      output: outputOf(draft, castProfile),
      ...stages,
      // A schema may be about lists, so it judges an empty one itself.
      skips: embeds ? (value) => !Array.isArray(value) && habits.skips(value) : usualSkips,
      cast: castFor(castProfile, settings),
      isBlank: habits.isBlank,
      castKeeps: keptByCast(castProfile, settings),
      unknown,
      seesUnknown: this.seesUnknown || unknown !== 'strip' || rules.length > 0,
      required,
      embeds,
      rewrites: embeds || draft.steps.some(isFilterUse),
      nested: rules.find((use) => use.nested)?.nested,
      supplies: stages.filters.some((step) => step.implicit) || [...children.values()].some((child) => child.supplies),
      finishes: stages.finish.length > 0 || beneath.some((child) => child.finishes),
      evenIfPartial:
        rules.some((use) => use.validator.evenIfPartial || use.nested?.root.evenIfPartial) ||
        beneath.some((child) => child.evenIfPartial),
    };
    this.#nodes.set(draft, node);
    return node;
  }
}
