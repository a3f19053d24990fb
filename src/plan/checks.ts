import { blaming, ParamError } from '../core/errors.ts';
import { nameParams, readParams } from '../core/params.ts';
import { parseField } from '../core/paths.ts';
import { isThenable } from '../core/promises.ts';
import type { Facts, Site, Test, Verdict } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import { callable, needsScope, withScope } from '../core/scope.ts';
import { isContainer, membersOf, textOf } from '../core/values.ts';
import { FieldParam } from '../dialects/dialect.ts';
import { type Complaint, namesOf, type OwnText } from '../messages/issue.ts';
import { ownCopy, type Text } from '../messages/texts.ts';
import { appliesOf } from './applies.ts';
import { demandsOfUse, serviceOf } from './demands.ts';
import { factsOf } from './profile.ts';
import type { Settings } from './settings.ts';
import type { Check, Judge, RuleStep } from './steps.ts';
import { isConditional, type RuleUse } from './uses.ts';

/** A rule whose parameters are other fields' values is built anew for each value. One that makes no sense fails. */
function withFieldParams({ validator, params }: RuleUse, site: Site): Test {
  // Table and column names must come from the definition alone.
  if (validator.confidential) throw new ParamError('its parameters cannot be taken from a field.');
  const suppliers = params.map((each) => {
    const read = each instanceof FieldParam ? site.reader(parseField(each.field)) : undefined;
    return (scope: Scope): unknown => (read ? textOf(read(scope)) : each);
  });
  return withScope((value, scope) => {
    try {
      const parsed = readParams(
        validator.params,
        suppliers.map((supply) => supply(scope)),
      );
      return callable(validator.test(parsed, site))(value, scope);
    } catch (error) {
      if (error instanceof ParamError) return false;
      throw error;
    }
  });
}

function firstFailure(
  members: readonly unknown[],
  from: number,
  test: Judge,
  scope: Scope,
): Verdict | Promise<Verdict> {
  for (let i = from; i < members.length; i++) {
    const verdict = test(members[i], scope);
    if (isThenable(verdict))
      return verdict.then((settled) => (settled === true ? firstFailure(members, i + 1, test, scope) : settled));
    if (verdict !== true) return verdict;
  }
  return true;
}

/** Puts the declared gates before a rule's own test, so that no rule repeats them. */
function gated(
  use: RuleUse,
  own: Judge,
  { choices, minLength, maxLength }: Facts,
  { dialect: { habits } }: Settings,
  spellsBooleans: boolean,
): Pick<Check, 'test' | 'onScalar'> {
  const { accepts = 'text', gives } = use.validator;
  // The data will say 'true', so that is the text whose length and spelling must pass.
  const respells = spellsBooleans && (accepts === 'text' || (choices ?? minLength ?? maxLength) !== undefined);
  const seen = (value: unknown): unknown => (respells && typeof value === 'boolean' ? String(value) : value);
  let single: Judge = respells ? (value, scope) => own(seen(value), scope) : own;
  if (accepts === 'text') {
    single = (value, scope) => {
      const text = habits.spell(seen(value));
      return text !== undefined && own(text, scope);
    };
  }
  if (accepts === 'whole' || !habits.eachMember) return { test: single, onScalar: single };
  // A bare upload record is an object, but is one value.
  const hasMembers = gives?.startsWith('file') ? Array.isArray : isContainer;
  const test: Judge = (value, scope) =>
    hasMembers(value) ? firstFailure(membersOf(value), 0, single, scope) : single(value, scope);
  return { test, onScalar: single };
}

const NO_PARAMS = Object.freeze([]);

function complaintOf(use: RuleUse, { dialect: { wording } }: Settings, secret: boolean): Complaint {
  const { validator, written, options, canonical, params } = use;
  const inDialect = (text: Text | undefined): OwnText | undefined =>
    text === undefined ? undefined : { text: ownCopy(text), wording };
  return {
    rule: options.name ?? written.name,
    params:
      written.params.length === 0
        ? NO_PARAMS
        : Object.freeze(written.params.map((each) => (each instanceof FieldParam ? each.field : each))),
    names: () => [...(options.name === undefined ? [] : namesOf(options.name)), ...namesOf(written.name, canonical)],
    key: validator.message ?? canonical,
    args: () =>
      validator.paramNames
        ? Object.fromEntries(validator.paramNames.map((name, i) => [name, params[i]]))
        : nameParams(validator.params, params),
    declared: validator.params,
    pattern: use.pattern,
    implicit: validator.implicit,
    confidential: validator.confidential,
    secret,
    wording,
    own: inDialect(options.message),
    usual: inDialect(validator.usualMessage),
    recent: undefined,
  };
}

/** What a rule's step depends on besides the rule. */
export interface RuleSetting {
  readonly settings: Settings;
  readonly isSecret: boolean;
  /** The field stops at its first failure. */
  readonly bails: boolean;
  /** A boolean will be cast to the text 'true' or 'false'. */
  readonly spellsBooleans: boolean;
}

export function ruleStepOf(
  use: RuleUse,
  site: Site,
  { settings, isSecret, bails, spellsBooleans }: RuleSetting,
): RuleStep {
  const { validator, parsed, options, choice } = use;
  const implicit = Boolean(validator.implicit || use.meaning?.implicit || validator.role);
  const work = blaming({ field: use.field, rule: use.written.name }, () =>
    parsed === undefined ? withFieldParams(use, site) : validator.test(parsed, site),
  );
  const own = callable(work);
  const facts = factsOf(use, site.profile.kind);
  const { test, onScalar } = gated(use, own, facts, settings, spellsBooleans);
  const check: Check = {
    type: 'check',
    validator,
    role: validator.role,
    implicit,
    waits: validator.waits ?? serviceOf(use) !== undefined,
    applies: appliesOf(use),
    conditional: isConditional(use),
    scenarios: options.on === undefined || options.when !== undefined ? undefined : [options.on].flat(),
    stops: bails || options.stopOnFail === true || (implicit && settings.dialect.habits.stopsAfterImplicit),
    facts,
    complaint: complaintOf(use, settings, isSecret),
    test,
    onText: own,
    onScalar,
    needsScope: needsScope(work),
    surely: () => (parsed && validator.surely?.(parsed, site)) ?? {},
  };
  return choice === undefined
    ? check
    : { ...check, type: 'form', choice, waits: demandsOfUse(use).waits !== undefined };
}
