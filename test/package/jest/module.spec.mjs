import * as main from 'gump-ts';
import * as html from 'gump-ts/html';
import * as http from 'gump-ts/http';
import * as sql from 'gump-ts/sql';
import job from '../job.cjs';

for (const [name, run, expected] of typeof window === 'undefined' ? job.ALL_CASES : job.CASES) {
  test(name, async () => expect(await run({ ...main, ...html, ...http, ...sql })).toEqual(expected), job.PATIENCE_MS);
}
