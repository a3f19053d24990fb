import { DefinitionError } from '../core/errors.ts';
import { abandon, isThenable } from '../core/promises.ts';
import { contextOf } from '../core/scope.ts';
import { isEmpty } from '../core/values.ts';
import type { Applies } from './steps.ts';
import type { Use } from './uses.ts';

/** The conditions that a use is written under, as one test. Undefined if it always applies. */
export function appliesOf({
  options: { on, when, allowEmpty },
  meaning,
  memberDepth,
  field,
  written,
}: Use): Applies | undefined {
  const tests: Applies[] = [];
  if (on !== undefined) {
    const scenarios: readonly unknown[] = [on].flat();
    tests.push((_, { run }) => scenarios.includes(run.scenario));
  }
  if (allowEmpty) tests.push((value) => !isEmpty(value));
  if (meaning?.passesNothing) tests.push((value) => value !== undefined && value !== null);
  if (memberDepth !== undefined) tests.push((_, { run, path }) => run.read(path.slice(0, memberDepth)) !== undefined);
  if (when !== undefined) {
    tests.push((_, scope) => {
      const answer: unknown = when(contextOf(scope));
      if (!isThenable(answer)) return Boolean(answer);
      abandon(answer);
      throw new DefinitionError('"when" cannot wait. Put the condition inside the rule.', {
        field,
        rule: written.name,
      });
    });
  }
  return tests.length === 0 ? undefined : (value, scope) => tests.every((test) => test(value, scope));
}
