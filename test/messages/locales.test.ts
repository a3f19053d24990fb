import assert from 'node:assert/strict';
import { test } from 'node:test';
import { en } from '../../src/messages/locales/en.ts';
import { locales } from '../../src/messages/locales/index.ts';
import { fill, plainText } from '../../src/messages/template.ts';

const withoutForms = (template) => template.replace(/, plural,(?: *\w+ \{[^{}]*\})+/g, '');
const placeholders = (template) => [...new Set(withoutForms(template).match(/\{[^{}]*\}/g))].sort();

test("GUMP's 19 languages are there", () => {
  assert.equal(Object.keys(locales).join(' '), 'de el en eo es fa fr he hu id it ja nl pt-br ru tr uk vi zh-cn');
});

for (const [language, build] of Object.entries(locales)) {
  test(`${language} has every message, with the placeholders of the English`, () => {
    const summary = (messages) => Object.entries(messages).map(([key, template]) => [key, placeholders(template)]);
    assert.deepEqual(Object.fromEntries(summary(build())), Object.fromEntries(summary(en)));
  });

  test(`${language} renders for any count, with its own plural forms`, () => {
    const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
    for (const template of Object.values(build())) {
      for (const [, form] of template.matchAll(/(?:plural,|\}) (\w+) \{(?=[^{}]*\}(?: \w+ \{[^{}]*\})*\})/g)) {
        assert.ok(pluralCategories.includes(form), `${form} in ${template}`);
      }
      for (const count of ['1', '2', '5']) {
        const text = plainText(
          fill({ template, language }, { label: () => 'X', named: () => count, positional: () => count }, undefined),
        );
        assert.doesNotMatch(text, /[{}]/);
      }
    }
  });
}
