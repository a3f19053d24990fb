import { parsePattern, readPath } from '../core/paths.ts';
import { type Eventually, isThenable } from '../core/promises.ts';
import { contextOf } from '../core/scope.ts';
import { isIndex } from '../core/values.ts';
import { plainComplaint } from '../messages/issue.ts';
import type { Fail } from '../plan/definition.ts';
import type { Run } from './run.ts';

/** Runs a definition's `checks`, which see the whole form. */
export function runChecks(run: Run): Eventually<void> {
  const { wording } = run.plan.settings.dialect;
  for (const check of run.plan.checks) {
    const turn = run.takeTurn();
    let isLate = false;
    const fail: Fail = (field, message, rule = 'check') => {
      const keys = field === '' ? [] : parsePattern(field).map((key) => (typeof key === 'string' ? key : '*'));
      const path = keys.map((key) => (isIndex(key) ? Number(key) : key));
      run.report(
        plainComplaint(rule, 'invalid', wording),
        { text: message },
        path,
        readPath(run.values, path),
        isLate ? turn : undefined,
      );
    };
    const result = check(run.values, fail, contextOf({ path: [], run }));
    isLate = true;
    if (!isThenable(result)) continue;
    run.allowWaiting(result, [], 'checks');
    run.track(result);
  }
  return run.settled();
}
