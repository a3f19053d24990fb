import { nameKey } from '../core/names.ts';
import { parsePattern } from '../core/paths.ts';
import { namesOf } from '../messages/issue.ts';
import { messageEntries, type Reading, readings } from '../messages/overrides.ts';
import type { Plan } from '../plan/plan.ts';
import { isRuleUse, type Use } from '../plan/uses.ts';
import { fieldsAt, nearestField, ruledPatterns } from './fields.ts';
import { didYouMean, type Finding, type Inspection, usesOf } from './finding.ts';
import { isNearName, wordsOf } from './nearness.ts';

/** The rules of the engine's own errors, and the two that stand for any rule. */
const ENGINE_RULES = 'scalar array object mismatch no_markup too_deep custom schema check empty invalid'.split(' ');

/** Laravel's suffix, as in `max.string`. */
const withoutVariant = (rule: string): string => rule.replace(/\.(?:string|numeric|array|file)$/, '');

const nameOf = ({ options, written }: Use): string => options.name ?? written.name;
const goesBy = (use: Use, rule: string): boolean =>
  [nameKey(nameOf(use)), ...namesOf(use.written.name, use.canonical)].includes(nameKey(rule));

/** A plan and the forms that its fields use, whose errors its messages reach too. */
function familyOf(plan: Plan, found: Set<Plan> = new Set()): Set<Plan> {
  if (found.has(plan)) return found;
  found.add(plan);
  for (const { choice } of plan.source.drafts.all.flatMap((draft) => draft.steps.filter(isRuleUse)))
    for (const form of choice?.forms.values() ?? []) familyOf(form.plan, found);
  return found;
}

/** Judges the keys of one plan's `messages`. */
class MessageKeys {
  readonly #rules: readonly string[];
  readonly #ruleKeys: ReadonlySet<string>;
  /** A check of the whole form may fail any field, under a rule of any name. */
  readonly #hasChecks: boolean;

  constructor(private readonly plan: Plan) {
    const family = [...familyOf(plan)];
    const used = family.flatMap(({ source }) => source.drafts.all.flatMap(usesOf).map(nameOf));
    const known = family.flatMap(({ source }) => source.vocabulary.names('rules'));
    const aliases = new Set(plan.source.names.aliasNames());
    this.#rules = [...new Set([...used, ...ENGINE_RULES, ...known])].filter((name) => !aliases.has(name));
    this.#ruleKeys = new Set(this.#rules.map(nameKey));
    this.#hasChecks = family.some(({ checks }) => checks.length > 0);
  }

  inspect(key: string): Finding[] {
    const all = readings(key, this.plan.settings.dialect.wording);
    const sound = all.filter(
      ([field, rule]) => this.#isRule(rule) && (field === undefined || this.#isField(field, rule)),
    );
    const [[field = '', rule], problem] = (sound.length > 0 ? this.#forOtherRule(sound) : this.#diagnose(key, all)) ?? [
      all[0] as Reading,
    ];
    return problem === undefined ? [] : [{ field, rule, problem: `the message "${key}" is never used. ${problem}` }];
  }

  #isRule(rule: string): boolean {
    return this.#ruleKeys.has(nameKey(withoutVariant(rule)));
  }

  /** A key that has no pattern can still fail, as `mismatch` or in a check. */
  #isField(field: string, rule = ''): boolean {
    return rule === 'mismatch' || rule === 'check' || fieldsAt(this.plan, parsePattern(field)).length > 0;
  }

  /** `name.required` where the field has `required_if`. A message for a rule that has simply gone does no harm. */
  #forOtherRule(sound: readonly Reading[]): [Reading, string] | undefined {
    const [field, written] = sound[0] as Reading;
    if (field === undefined || sound.length > 1 || this.#hasChecks) return undefined;
    const rule = withoutVariant(written);
    const reached = fieldsAt(this.plan, parsePattern(field));
    const uses = reached.flatMap(({ draft }) => (draft ? usesOf(draft) : []));
    if (ENGINE_RULES.includes(rule) || reached.some(({ draft }) => !draft) || uses.some((use) => goesBy(use, rule)))
      return undefined;
    const kin = uses.filter(isRuleUse).find((use) => wordsOf(nameOf(use))[0] === wordsOf(rule)[0]);
    return kin && [[field, written], `The field has no rule "${rule}".${didYouMean(nameOf(kin))}`];
  }

  /** The likeliest reading of a key that has no sound one, and what is wrong with it. */
  #diagnose(key: string, all: readonly Reading[]): [Reading, string] | undefined {
    const split = all.filter((reading): reading is readonly [string, string] => reading[0] !== undefined);
    const swapped = split.find(([rule, field]) => this.#isRule(rule) && this.#isField(field));
    if (swapped)
      return [[swapped[1], swapped[0]], `Its halves are swapped.${didYouMean(`${swapped[1]}.${swapped[0]}`)}`];
    if (this.#isField(key))
      return [[key, ''], `It names no rule. Write "${key}.RULE", or "${key}.invalid" and "${key}.empty" for any rule.`];

    const ofRule = split.find(([, rule]) => this.#isRule(rule));
    const ofField = split.findLast(([field]) => this.#isField(field));
    const reading = ofRule ?? ofField ?? split.findLast(([field]) => key[field.length] === '.') ?? [undefined, key];
    const [field, rule] = reading;
    const isAboutRule = field === undefined || reading === ofField;
    const nearest = isAboutRule
      ? this.#rules.find((each) => isNearName(rule, each))
      : nearestField([parsePattern(field)], ruledPatterns(this.plan));
    if (this.#hasChecks && nearest === undefined) return undefined;
    if (!isAboutRule) return [reading, `The form has no field "${field}".${didYouMean(nearest)}`];
    if (this.plan.source.names.alias(rule)) return [reading, `"${rule}" is an alias. Name a rule that it stands for.`];
    return [reading, `There is no rule "${rule}".${didYouMean(nearest)}`];
  }
}

/** A key of `messages` that no error can match. */
export const unusedMessages: Inspection = (plan) => {
  const entries = messageEntries(plan.definition.messages ?? {}, (name) => plan.source.vocabulary.claims(name));
  if (entries.length === 0) return [];
  const keys = new MessageKeys(plan);
  return entries.flatMap(([key]) => keys.inspect(key));
};
