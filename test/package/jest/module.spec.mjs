import * as main from 'gump-ts';
import * as html from 'gump-ts/html';
import * as http from 'gump-ts/http';
import * as lite from 'gump-ts/lite';
import { de } from 'gump-ts/locales/de';
import * as packs from 'gump-ts/packs';
import * as sql from 'gump-ts/sql';
import job from '../job.cjs';

for (const [name, run, expected] of typeof window === 'undefined' ? job.ALL_CASES : job.CASES) {
  test(
    name,
    async () => expect(await run({ ...main, ...html, ...http, lite, packs, de, ...sql })).toEqual(expected),
    job.PATIENCE_MS,
  );
}
