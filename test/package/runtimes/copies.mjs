// Prints what `import` and `require` reach.
import { createRequire } from 'node:module';
import { defineForm, Gump } from 'gump-ts';
import job from '../job.cjs';

const require = createRequire(import.meta.url);
defineForm({ filters: { body: 'html' }, rules: { body: 'required' } }).parse({ body: job.SOUP });

const SWEDISH = 'Fältet måste fyllas i.';
const required = require('gump-ts');
required.addLanguage('sv', { required: SWEDISH });
const speaksSwedish = () =>
  defineForm({ lang: 'sv', rules: { namn: 'required' } })
    .run({})
    .errors.all()[0] === SWEDISH;

const isOneCopy = required.Gump === Gump && speaksSwedish();
const usesInstalledSanitizer = require.resolve('sanitize-html') in require.cache;
console.log(JSON.stringify({ isOneCopy, usesInstalledSanitizer }));
