import { isNumeric } from '../core/decimal.ts';
import { nameParams } from '../core/params.ts';
import { ANY, formatPath, matches, type Pattern, parsePattern } from '../core/paths.ts';
import { FieldParam } from '../dialects/dialect.ts';
import type { Plan } from '../plan/plan.ts';
import { factsOf } from '../plan/profile.ts';
import { isRuleUse, type Use } from '../plan/uses.ts';
import { parseDate, SOME_DAY } from '../validators/dates/loose.ts';
import { fieldsAt, nearestField, ruledPatterns } from './fields.ts';
import { about, didYouMean, type Finding, type Inspection, usesOf } from './finding.ts';

const isLiteral = (text: string): boolean => isNumeric(text) || parseDate(text, SOME_DAY, 'UTC') !== undefined;

/** The fields that a rule or filter reads. */
function referencesOf(use: Use): Pattern[] {
  const { params: declared = {} } = isRuleUse(use) ? use.validator : use.filter;
  const named = Object.entries(nameParams(declared, use.params)).flatMap(([name, param]) => {
    const written = [param ?? []].flat().map(String);
    const { isField } = declared[name] ?? {};
    // In a list that may name a field, what follows the field are its values.
    return isField === 'maybe' ? written.slice(0, 1).filter((each) => !isLiteral(each)) : isField ? written : [];
  });
  const supplied = use.params.flatMap((each) => (each instanceof FieldParam ? each.field : []));
  const repeat = isRuleUse(use) ? factsOf(use, 'text').repeatedIn : undefined;
  return [...[...named, ...supplied].map(parsePattern), ...(repeat ? [repeat] : [])];
}

/** A reference starts at the top of its own form. People also write it from their row, or from outside the form. */
function spellingsOf(reference: Pattern, { pattern }: Use, { prefix }: Plan): Pattern[] {
  const fromRows = pattern.slice(1).map((_, i) => [...pattern.slice(0, -1 - i), ...reference]);
  const outside = matches(prefix.map(String), reference.slice(0, prefix.length)) ? prefix.length : 0;
  return [reference, ...fromRows, reference.slice(outside || reference.lastIndexOf(ANY) + 1)];
}

/** A reference to a field that the form does not have, where it has one of nearly that name. */
export const misspeltReferences: Inspection = (plan) => {
  const ruled = ruledPatterns(plan);
  return plan.source.drafts.all.flatMap(usesOf).flatMap((use) =>
    referencesOf(use).flatMap((reference) => {
      // `roles.*` names the members of `roles`, which need no pattern of their own.
      const field = reference.at(-1) === ANY ? reference.slice(0, -1) : reference;
      if (fieldsAt(plan, field).length > 0) return [];
      const others = ruled.filter((pattern) => !matches(use.pattern, pattern));
      const nearest = nearestField(spellingsOf(reference, use, plan), others);
      if (nearest === undefined) return [];
      return about(use, `the form has no field "${formatPath(reference)}".${didYouMean(nearest)}`);
    }),
  );
};

/** A key of `filters`, `finish`, `labels` or `inputs` that has no rules, and is nearly a field that has. */
export const misspeltKeys: Inspection = (plan) => {
  const { definition, settings, source } = plan;
  const ruled = ruledPatterns(plan);
  const isRuled = (pattern: Pattern): boolean => ruled.some((each) => matches(each, pattern) || matches(pattern, each));
  const references = source.drafts.all.flatMap(usesOf).flatMap(referencesOf);

  function inspect(table: 'filters' | 'finish' | 'labels' | 'inputs', field: string): Finding[] {
    const pattern = parsePattern(field);
    const named = pattern.slice(0, pattern.findLastIndex((key) => key !== ANY) + 1);
    // A filter declares its field, so there only rules tell that the name is right.
    const isDeclaring = table === 'filters' || table === 'finish';
    if (isRuled(named) || (!isDeclaring && fieldsAt(plan, named).length > 0)) return [];
    if (references.some((reference) => matches(reference, pattern))) return [];
    const nearest = nearestField([pattern], ruled);
    if (nearest === undefined) return [];
    return [{ field, rule: '', problem: `"${table}" names this field, and "rules" does not.${didYouMean(nearest)}` }];
  }

  return (['filters', 'finish', 'labels', 'inputs'] as const).flatMap((table) =>
    Object.keys(definition[table] ?? {})
      .flatMap((key) => settings.dialect.fields?.(key) ?? key)
      .flatMap((field) => inspect(table, field)),
  );
};
