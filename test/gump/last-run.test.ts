import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DefinitionError, defineForm, Gump } from '../../src/index.ts';

function after(data: object, rules: object, gump = new Gump()): Gump {
  gump.validate(data, rules);
  return gump;
}

test('errors come as text by field, a list of HTML, or one string', () => {
  const gump = after({ rows: [{}] }, { 'first-name': 'required', 'rows.*.qty': 'required' });
  assert.deepEqual(gump.getErrorsArray(), {
    'first-name': 'First Name is required.',
    'rows.0.qty': 'Rows #1 Qty is required.',
  });
  assert.equal(gump.getReadableErrors(false, 'f')[0], '<span class="f">First Name</span> is required.');
  assert.equal(
    gump.getReadableErrors(true, 'f', 'e'),
    '<span class="e"><span class="f">First Name</span> is required.</span>' +
      '<span class="e"><span class="f">Rows #1 Qty</span> is required.</span>',
  );
  assert.match(`${gump}`, /^<span class="gump-error-message"><span class="gump-field">First/);
});

test('a field with several errors shows its first as text', () => {
  const gump = after({ a: '1' }, { a: 'alpha|min:2' }, new Gump('en', { dialect: 'laravel' }));
  gump.setFieldsErrorMessages({ alpha: 'One :attribute.', min: 'Two.' });
  assert.deepEqual([gump.getErrorsArray(), gump.errors().length], [{ a: 'One a.' }, 2]);
});

test('HTML escapes labels, parameters, values, keys and classes, and plain text does not', () => {
  const gump = after({ a: '<v>' }, { a: 'starts,<p>' })
    .setFieldLabels({ a: '<l>' })
    .setFieldsErrorMessages({ starts: '{field} {param} {value} <t>' });
  assert.deepEqual(gump.getErrorsArray(), { a: '<l> <p> <v> <t>' });
  assert.equal(
    gump.getReadableErrors(true, '"f', '"e'),
    '<span class="&quot;e"><span class="&quot;f">&lt;l&gt;</span> &lt;p&gt; &lt;v&gt; &lt;t&gt;</span>',
  );
  gump.run({ '<k>': 1 }, true);
  assert.match(gump.getReadableErrors(true), />&lt;k&gt;</);
});

test("labels: the instance's, then the class's, which forms do not see", () => {
  const gump = after({ zip2: '1' }, { zip: 'required', zip2: 'equalsfield,zip' });
  Gump.setFieldName('zip', 'Postcode');
  Gump.set_field_names({ zip2: 'Repeat' });
  assert.deepEqual(gump.getErrorsArray(), { zip: 'Postcode is required.', zip2: 'Repeat must match Postcode.' });
  assert.equal(gump.setFieldLabels({ zip: 'ZIP' }).getErrorsArray().zip, 'ZIP is required.');
  assert.equal(
    defineForm({ rules: { zip: 'required' } })
      .run({})
      .errors.first(),
    'Zip is required.',
  );
});

test("messages: the field's, then the class's, which forms do not see", () => {
  const rules = { a: 'even', b: 'even', c: 'odd' };
  Gump.setErrorMessage('even', '{field} is uneven.');
  Gump.set_error_messages({ odd: 'Not odd.' });
  const gump = after({ a: 1, b: 1, c: 2 }, rules).setFieldsErrorMessages({ a: { even: 'Mine.' } });
  assert.deepEqual(gump.getErrorsArray(), { a: 'Mine.', b: 'B is uneven.', c: 'Not odd.' });
  assert.doesNotMatch(defineForm({ rules }).run({ a: 1 }).errors.first(), /uneven/);
});

test("a rule whose name looks like a language keeps its field's message", () => {
  Gump.addValidator('is_pair', () => false);
  assert.deepEqual(Gump.isValid({ a: 1 }, { a: 'is_pair' }, { a: { is_pair: 'Two, please.' } }), ['Two, please.']);
});

test('a bad label or message is refused when it is set, and harms no later run', () => {
  assert.throws(() => Gump.setFieldName('a', 3), DefinitionError);
  assert.throws(() => Gump.setErrorMessage('alpha', undefined), DefinitionError);
  assert.deepEqual(after({}, { a: 'required' }).getErrorsArray(), { a: 'A is required.' });
});

test("errors are in the instance's language", () => {
  const gump = after({}, { town: 'required' }, new Gump('de')).setFieldLabels({ town: { en: 'Town', de: 'Ort' } });
  const form = defineForm({ lang: 'de', labels: { town: 'Ort' }, rules: { town: 'required' } });
  assert.equal(gump.getErrorsArray().town, form.run({}).errors.first());
  assert.doesNotMatch(gump.getErrorsArray().town, /required/);
});
