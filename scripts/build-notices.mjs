// The licence notices of the libraries that a build holds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './build-code.mjs';

const PACKAGE_FOLDER = /^(?:[^:]*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice)/i;

/** A package that ships no licence file is credited with what its package.json says. */
function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  if (texts.length === 0 && !license) throw new Error(`${name} names no licence, so it cannot be bundled.`);
  const credit = `By ${author?.name ?? author ?? 'its authors'}. The package has no licence file.`;
  return `${name} ${version}${license ? ` (${license})` : ''}\n\n${texts.join('\n\n') || credit}\n`;
}

/** Takes the paths of a bundle's inputs, as esbuild lists them. */
export function noticesFor(inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  const notices = Array.from(folders, (folder) => noticeOf(join(ROOT, folder))).sort();
  return ['The files in this folder contain the following libraries.\n', ...notices].join(`\n${'-'.repeat(80)}\n\n`);
}
