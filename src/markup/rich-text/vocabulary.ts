import { VOID_ELEMENTS, words } from '../elements.ts';
import { ESSENTIAL_ATTRIBUTES, LIST_ATTRIBUTES } from './attributes.ts';
import type { Policy } from './policy.ts';
import { Trie } from './trie.ts';

const HEADINGS = 'h1 h2 h3 h4 h5 h6';
const BLOCKS = 'address article aside blockquote details div dl figcaption figure footer header hr main nav ol p pre';

/** Start tags, and the parents that sanitize-html's parser would close on meeting one. */
const IMPLIED_ENDS: readonly (readonly [tags: string, parents: string])[] = [
  [`${BLOCKS} section table ul`, 'p'],
  [HEADINGS, `p ${HEADINGS}`],
  ['tr', 'tr th td'],
  ['th', 'th'],
  ['td', 'thead th td'],
  ['tbody tfoot', 'thead tbody'],
  ['dd dt', 'dd dt'],
  ['rt rp', 'rt rp'],
  ['li', 'li'],
  ['a', 'a'],
];

export interface Element {
  readonly name: string;
  readonly isVoid: boolean;
  /** The parents that its start tag would close. */
  readonly closes: readonly string[];
  /** It is kept only with one of its essential attributes. */
  readonly hasEssentials: boolean;
}

/** A policy's names, in the form that the scanner looks them up. */
export interface Vocabulary {
  readonly elements: Trie<Element>;
  readonly attributes: Trie<string>;
}

const vocabularies = new WeakMap<Policy, Vocabulary>();

export function vocabularyOf(policy: Policy): Vocabulary {
  let vocabulary = vocabularies.get(policy);
  if (!vocabulary) {
    const closes = new Map(IMPLIED_ENDS.flatMap(([tags, parents]) => words(tags).map((tag) => [tag, words(parents)])));
    const elementNamed = (name: string): Element => ({
      name,
      isVoid: VOID_ELEMENTS.includes(name),
      closes: closes.get(name) ?? [],
      hasEssentials: ESSENTIAL_ATTRIBUTES.namesTag(name),
    });
    const attributes = [...LIST_ATTRIBUTES, ...policy.attributes.names(), ...policy.incidental.names()];
    vocabulary = {
      elements: Trie.of(policy.tags.map((name) => [name, elementNamed(name)])),
      attributes: Trie.of(attributes.map((name) => [name, name])),
    };
    vocabularies.set(policy, vocabulary);
  }
  return vocabulary;
}
