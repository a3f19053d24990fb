import assert from 'node:assert/strict';
import { it } from 'node:test';
import { supportedExtensions, supportedMimeTypes } from 'file-type/core';
import registry from 'mime-db';
import { EXTENSIONS } from '../../../src/validators/files/extensions.ts';
import { isKnownExtension, typesOfExtension, UNKNOWN_TYPE } from '../../../src/validators/files/types.ts';

it('gives the types of an extension', () => {
  assert.deepEqual(typesOfExtension('.JPG'), ['image/jpeg']);
  assert.deepEqual(typesOfExtension('tgz'), ['application/gzip']);
  assert.ok(typesOfExtension('yml').includes('text/plain'));
});

it('knows the extensions that a file could pass as', () => {
  for (const known of ['pdf', '.DOCX', 'tar.gz', 'sql', 'weba', 'heif']) assert.ok(isKnownExtension(known), known);
  for (const unknown of ['', 'jgp', 'image/png', 'constructor', '__proto__'])
    assert.ok(!isKnownExtension(unknown), unknown);
});

it("has all the registry's extensions for each type that can be told", () => {
  const told = [...Object.keys(EXTENSIONS), ...Array.from(supportedMimeTypes, (type) => type.toLowerCase())];
  // Otherwise any bytes at all would pass for an .exe or a .dmg.
  for (const type of told.filter((each) => each !== UNKNOWN_TYPE)) {
    for (const extension of registry[type]?.extensions ?? []) {
      assert.ok(typesOfExtension(extension).includes(type), `${extension} as ${type}`);
    }
  }
});

it('knows each format that file-type does, but for two whose extension or type others share', () => {
  assert.deepEqual([...supportedExtensions].filter((each) => !isKnownExtension(each)).sort(), ['cur', 'dat']);
});
