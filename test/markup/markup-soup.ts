import fc from 'fast-check';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { Cleaned } from '../../src/core/cleaned.ts';
import { fuzzing } from '../fuzz.ts';

export const runs = fuzzing(7, 1000);

const TAGS =
  `a a b p p li ul div h1 h2 dd dt table tr td th tbody br hr img wbr font ruby rt rp pre script style svg math
  mtext desc title textarea xmp noscript iframe iframe template select option form plaintext image x-card
  input oembed figure label String section`.split(/\s+/);
const ATTRIBUTES = [
  ...[
    '',
    '',
    '',
    '',
    '/',
    ' onclick=go()',
    ' title="a>b"',
    " title='</iframe><b>'",
    ' alt=""',
    ' title="',
    ' title=&#1;',
  ],
  ...[
    ' href="javascript:go()"',
    ' href="java&#x202e;script:go()"',
    ' href=" &#9;data:text/html,x"',
    ' href=/a?b&copy=1',
  ],
  ...[' src="https://player.example/1"', ' src=//other.example', ' src=vbscript:go', ' srcdoc="<b>"', ' target=_blank'],
  ...[' rel="opener"', ' rel=""', ' class="ql-a  b"', ' style="color: red;top:0"', ' style="width:url(x)"'],
  ...[' srcset="a.png 1x,javascript:go() 2x"', ' srcset="a,b 10w, c"', ' href="<!&#1;--"'],
  ...[' type=checkbox', ' type=image', ' and c', ' checked', ' url=https://player.example/1', ' id=cookie'],
];
const FRAGMENTS = [
  ...[
    '<',
    '<',
    '>',
    '</',
    '/',
    '<!',
    '<?',
    '?>',
    '<?php',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '"',
    "'",
    '=',
    '@',
    '<a',
    '<b ',
  ],
  ...['a', 'word', 'é', '3', ' ', ' ', '\n', '\r', '\0', '\f', '\u202e', '\ufeff', '\ud835', '\udc00', '\u00a0'],
  ...['&', '&amp;', '&lt;', '&nbsp;', '&#1;', '&#xd800;', '&#13;', '<kim@example.org>', 'kim@example.org'],
  ...[
    '\v',
    '\u2066',
    '\u2069',
    '&#x2069;',
    '&#11;',
    '<!-- pagebreak -->',
    '<!-- wp:a {"b":"',
    '"} -->',
    '<!-- /wp:a -->',
  ],
];

const tag = fc.constantFrom(...TAGS);
const attribute = fc.constantFrom(...ATTRIBUTES);

/** Tags, pieces of tags and awkward characters, in any order. */
export const soup: fc.Arbitrary<string> = fc
  .array(
    fc.oneof(
      fc.tuple(tag, attribute, attribute).map((parts) => `<${parts.join('')}>`),
      tag.map((name) => `<${name}>`),
      tag.map((name) => `</${name}>`),
      { arbitrary: fc.constantFrom(...FRAGMENTS), weight: 3 },
    ),
    { maxLength: 30, size: 'max' },
  )
  .map((pieces) => pieces.join(''));

/** Every node below `parent`. */
export function descendants(parent: Tree.ParentNode): Tree.ChildNode[] {
  return parent.childNodes.flatMap((node) => ('childNodes' in node ? [node, ...descendants(node)] : [node]));
}

/** Each loss as its kind and name. */
export function lossesOf(result: string | Cleaned): string[] {
  return typeof result === 'string' ? [] : result.losses.map(({ kind, what }) => `${kind} ${what}`);
}
