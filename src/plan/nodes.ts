import { ANY, bindWildcards, type Path, type Pattern } from '../core/paths.ts';
import type { Profile, Site } from '../core/rule.ts';
import { isSecretName } from '../core/secret-names.ts';
import { skipsNothing } from '../dialects/dialect.ts';
import { castFor, keptByCast } from './cast.ts';
import { checkOf } from './checks.ts';
import { allDrafts, type Draft, type Drafts, draftAt, subdrafts } from './drafts.ts';
import { type Exemption, makesSafe, withPasses } from './filter-steps.ts';
import type { FieldNode, Step } from './plan.ts';
import { canGoUnchecked, castProfileOf, outputOf, profileOf, shapeOf } from './profile.ts';
import type { Settings } from './settings.ts';
import {
  type FilterUse,
  hasConditions,
  isConditional,
  isFilterUse,
  isRuleUse,
  type RuleUse,
  type Use,
} from './uses.ts';

/** What a node hands down to those beneath it. */
interface Inherited {
  readonly exemption: Exemption;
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
  readonly #secrets = new Set<Draft>();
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
    const twinned = all.flatMap((draft) => {
      const { twin } = this.#profile(draft);
      return twin === undefined ? [] : [{ draft, twin, other: draftAt(root, twin) }];
    });
    for (const draft of all.filter((each) => this.#isSecret(each))) this.#secrets.add(draft);
    // A password and its confirmation must be treated alike, or they would stop matching.
    for (const { draft, twin, other } of twinned) {
      const name = twin.at(-1);
      if (other === undefined ? typeof name === 'string' && isSecretName(name) : this.#secrets.has(other))
        this.#secrets.add(draft);
      if (other !== undefined && this.#secrets.has(draft)) this.#secrets.add(other);
    }

    const node = this.#node(root, { exemption: 'none', unknown: this.settings.unknown });
    for (const { draft, twin, other } of twinned) {
      const [parent, name] = [draftAt(root, twin.slice(0, -1)), twin.at(-1)];
      if (parent === undefined || other !== undefined || typeof name !== 'string') continue;
      this.#nodes.get(parent)?.twins.set(name, this.#nodes.get(draft) as FieldNode);
    }
    return node;
  }

  #profile(draft: Draft): Profile {
    if (!this.#profiles.has(draft)) this.#profiles.set(draft, profileOf(draft, this.settings.strict));
    return this.#profiles.get(draft) as Profile;
  }

  #isSecret(draft: Draft): boolean {
    const name = draft.pattern.at(-1);
    const byName = typeof name === 'string' && isSecretName(name) && subdrafts(draft).length === 0;
    return (
      byName ||
      draft.isPassword ||
      this.#profile(draft).secret === true ||
      draft.finish.some((use) => use.filter.secret)
    );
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

  /** A draft's filters and checks, and how far what is beneath it is exempt from sanitizing. */
  #stages(
    draft: Draft,
    inherited: Exemption,
  ): Pick<FieldNode, 'filters' | 'otherFilters' | 'steps' | 'finish'> & { ofMembers: Exemption } {
    const { settings, drafts } = this;
    const rules = draft.steps.filter(isRuleUse);
    const siteOf = (use: Use): Site => this.#site(draft, use);
    const isCertain = (use: Use): boolean =>
      !hasConditions(use) && !(draft.steps.includes(use) && canGoUnchecked(draft));
    const early = [...drafts.everyText, ...draft.filters];
    const chain = [...early, ...draft.steps.filter(isFilterUse), ...draft.finish];

    const isRaw = inherited === 'raw' || chain.some((use) => use.filter.markup === 'raw');
    const exemption = isRaw ? 'raw' : rules.some((use) => use.nested && isCertain(use)) ? 'cleaned' : inherited;
    const last = draft.filters.at(-1);
    const cleansMembers = last !== undefined && makesSafe(last.filter.markup) && isCertain(last);
    const ofMembers = exemption === 'none' && cleansMembers ? 'cleaned' : exemption;

    const isBranch = subdrafts(draft).length > 0 || draft === drafts.root;
    const own = withPasses(chain, siteOf, settings, {
      exemption: this.#secrets.has(draft) ? 'raw' : exemption,
      precedesMembers: (use) =>
        isBranch && (use === undefined || use.textOnly === true || (early.includes(use) && ofMembers === 'none')),
      isCertain,
    });
    const others = withPasses(isBranch ? drafts.everyText : [], siteOf, settings, {
      exemption: ofMembers,
      precedesMembers: () => false,
      isCertain,
    });
    const stepsOf = (uses: readonly FilterUse[], made = own) => uses.flatMap((use) => made.steps.get(use) ?? []);

    const field = {
      secret: this.#secrets.has(draft),
      bail: settings.bail || rules.some((use) => use.validator.role === 'bail'),
      spellsBooleans:
        settings.cast && this.#profile(draft).kind === 'text' && !rules.some((use) => use.validator.gives),
    };
    const steps = draft.steps.flatMap((use): Step[] =>
      isFilterUse(use) ? stepsOf([use]) : [checkOf(use, siteOf(use), settings, field)],
    );
    return {
      filters: [...own.first, ...stepsOf(early)],
      otherFilters: [...others.first, ...stepsOf(drafts.everyText, others)],
      steps: inRunningOrder(steps),
      finish: stepsOf(draft.finish),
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
    const { ofMembers, ...stages } = this.#stages(draft, inherited.exemption);

    // Laravel gives all of a field that has rules, unless they call it an array, whose own patterns then choose.
    const isWhole =
      !settings.strict && habits.validatedOnly && ruled && profile.kind !== 'list' && profile.kind !== 'container';
    const unknown = isWhole && inherited.unknown === 'strip' ? 'keep' : inherited.unknown;
    const build = (child: Draft): FieldNode => this.#node(child, { exemption: ofMembers, unknown });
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
