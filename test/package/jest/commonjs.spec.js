const { ALL_CASES, CASES, PATIENCE_MS } = require('../job.cjs');

const gump = {
  ...require('gump-ts'),
  ...require('gump-ts/html'),
  ...require('gump-ts/http'),
  ...require('gump-ts/sql'),
  ...require('gump-ts/locales/de'),
  lite: require('gump-ts/lite'),
  packs: require('gump-ts/packs'),
};

for (const [name, run, expected] of typeof window === 'undefined' ? ALL_CASES : CASES) {
  test(name, async () => expect(await run(gump)).toEqual(expected), PATIENCE_MS);
}

test('classes keep their names', () => expect([gump.ErrorBag.name, gump.Gump.name]).toEqual(['ErrorBag', 'Gump']));
