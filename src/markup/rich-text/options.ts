import { ParamError } from '../../core/errors.ts';
import { words } from '../elements.ts';
import { type Allowances, OTHER_SAFE_TAGS, STANDARD } from './allowances.ts';
import { EDITORS } from './editors/index.ts';
import { type Policy, policyOf } from './policy.ts';

const OPTION_KEYS = ['editor', 'images', 'tags', 'add', 'attributes', 'schemes', 'iframes'];

const SAFE_TAGS = words(`${STANDARD.tags} ${OTHER_SAFE_TAGS}`);
const FRAME_TAGS = ['iframe', 'oembed'];
const CUSTOM_ELEMENT = /^(?!annotation-xml$)[a-z][a-z\d]*-[a-z\d-]*$/;
const ATTRIBUTE = /^(?:[a-z][a-z\d-]*\.)?[a-z][a-z\d-]*$/;
const UNSAFE_ATTRIBUTE = /(?:^|\.)(?:on[^.]*|srcdoc|is|form|action|formaction|http-equiv|ping|imagesrcset)$/;
const SCHEME = /^[a-z][a-z\d+.-]*$/;
const UNSAFE_SCHEME = /^(?:javascript|vbscript|livescript|data|blob|filesystem)$/;
const HOST = /^[a-z\d-]+(?:\.[a-z\d-]+)*$/;

/** The standard policy, changed by `key=a b c` options. Throws a ParamError for one that is unknown or unsafe. */
export function policyFor(options: readonly string[]): Policy {
  const chosen = readOptions(options);
  const all = (key: string): string[] => chosen.get(key) ?? [];
  const tables = [STANDARD, ...all('editor').map(editorNamed)];
  const tags = [...(chosen.get('tags') ?? tables.flatMap((table) => words(table.tags ?? ''))), ...all('add')];
  const frameHosts = all('iframes');

  const frameTag = tags.find((tag) => FRAME_TAGS.includes(tag));
  if (frameHosts.length > 0) tags.push(...FRAME_TAGS);
  else if (frameTag) throw new ParamError(`"${frameTag}" needs its hosts, as in iframes=player.example.com`);
  tags.forEach(checkTag);
  all('schemes').forEach(checkScheme);
  all('images').forEach(checkImages);
  frameHosts.forEach(checkHost);
  for (const attribute of all('attributes')) checkAttribute(attribute, tags);

  return policyOf([...tables, { attributes: all('attributes').join(' ') }], {
    tags,
    schemes: chosen.get('schemes'),
    frameHosts,
    keepsPastedImages: chosen.has('images'),
  });
}

function editorNamed(name: string): Allowances {
  const editor = EDITORS.get(name);
  if (editor) return editor;
  throw new ParamError(`unknown editor "${name}"; the editors are ${[...EDITORS.keys()].join(', ')}`);
}

function readOptions(options: readonly string[]): Map<string, string[]> {
  const chosen = new Map<string, string[]>();
  for (const option of options) {
    const [head = '', ...rest] = option.toLowerCase().split('=');
    const key = head.trim();
    if (!OPTION_KEYS.includes(key)) {
      throw new ParamError(`unknown option "${key}"; the options are ${OPTION_KEYS.join(', ')}`);
    }
    const values = words(rest.join('='));
    if (values.length === 0) throw new ParamError(`the option "${key}" needs values, as in ${key}=one two`);
    chosen.set(key, [...(chosen.get(key) ?? []), ...values]);
  }
  return chosen;
}

function checkTag(tag: string): void {
  if (SAFE_TAGS.includes(tag) || CUSTOM_ELEMENT.test(tag)) return;
  throw new ParamError(`"${tag}" is not a tag that is safe to allow`);
}

function checkAttribute(attribute: string, tags: readonly string[]): void {
  if (!ATTRIBUTE.test(attribute)) throw new ParamError(`"${attribute}" is not an attribute, such as id or img.id`);
  if (UNSAFE_ATTRIBUTE.test(attribute)) throw new ParamError(`the attribute "${attribute}" is not safe to allow`);
  const [tag = '', name] = attribute.split('.');
  if (name !== undefined && !tags.includes(tag)) throw new ParamError(`"${attribute}" names a tag that is not allowed`);
}

function checkScheme(scheme: string): void {
  if (!SCHEME.test(scheme)) throw new ParamError(`"${scheme}" is not the name of a URL scheme, such as https`);
  if (UNSAFE_SCHEME.test(scheme)) throw new ParamError(`the scheme "${scheme}" is not safe to allow`);
}

function checkHost(host: string): void {
  if (!HOST.test(host)) throw new ParamError(`"${host}" is not a host name, such as player.example.com`);
}

function checkImages(kind: string): void {
  if (kind !== 'data') throw new ParamError(`"${kind}" is not a kind of image; write images=data for pasted ones`);
}
