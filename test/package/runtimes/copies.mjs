// Prints what `import` and `require` reach.
import { createRequire } from 'node:module';
import { defineForm, Gump } from 'gump-ts';

const require = createRequire(import.meta.url);
defineForm({ filters: { body: 'html' }, rules: { body: 'required' } }).parse({ body: '<p>Hi</p>' });

const isOneCopy = require('gump-ts').Gump === Gump;
const usesInstalledSanitizer = require.resolve('sanitize-html') in require.cache;
console.log(JSON.stringify({ isOneCopy, usesInstalledSanitizer }));
