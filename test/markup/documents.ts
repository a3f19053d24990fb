// Well-nested documents, made from a policy's own tables, with now and then something that it must refuse.
import fc from 'fast-check';
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { VOID_ELEMENTS, words } from '../../src/markup/elements.ts';
import { BASIC, STANDARD } from '../../src/markup/rich-text/allowances.ts';
import { basicTags, richText } from '../../src/markup/rich-text/clean.ts';
import { EDITORS } from '../../src/markup/rich-text/editors/index.ts';
import { policyFor } from '../../src/markup/rich-text/options.ts';
import { policyOf } from '../../src/markup/rich-text/policy.ts';
import { descendants } from './markup-soup.ts';

const quoted = (text: string) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
const mostly = (usual: readonly string[], rare: readonly string[]) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 12 }, fc.constantFrom(...rare));

const TEXT = mostly(
  [
    'word',
    'two words ',
    ' ',
    '\n',
    '\r\n',
    'é“”',
    '日本',
    '👍',
    '&amp;',
    '&lt;',
    '&gt;',
    '&nbsp;',
    '&quot;',
    '&#39;',
    '&eacute;',
    '&#x1F44D;',
    'a & b',
    '>',
    '"',
  ],
  [
    '&',
    '&amp',
    '&#1;',
    '&#0;',
    '&#128;',
    '&#xd800;',
    '&#13;',
    '&#x110000;',
    '&notin;',
    '&constructor;',
    '\0',
    '\v',
    '\ufeff',
    '\u2066',
    '\u2069',
    '\ud83d',
    '< ',
  ],
);
const URLS = mostly(
  [
    '/a.png',
    'https://player.example/1?a=1&amp;b',
    '//player.example/',
    'https://other.example/',
    '#a',
    'mailto:a@b.example',
    'data:image/png;base64,AAAA',
  ],
  [
    '',
    'javascript:go()',
    ' JAVA\nscript:go()',
    'java&#115;cript:go()',
    'java&#x202e;script:go()',
    'data:text/html,x',
    'data:image/svg+xml;base64,AAAA',
    '//PLAYER.example',
    '//player.example\\@other.example',
    'https://player.example:99999/',
    'a&lt;! --b',
    '/?a&copy=1',
    'ftp://a.example',
  ],
);
const STYLE_VALUES = mostly(
  [
    'red',
    '1px solid #000',
    'rgb(1, 2, 3)',
    "'A B', serif",
    '&quot;A B&quot;',
    '16 / 9',
    'var(--wp--preset--spacing--50)',
    'block',
  ],
  [
    'url(/x)',
    'image-set("/x" 1x)',
    '-9px',
    'red;position:fixed',
    'u\\72l(/x)',
    'calc(1px - 9px)',
    'var(--x)',
    '',
    "'",
    'red !important',
  ],
);
const JSON_TEXT = fc
  .dictionary(
    fc.constantFrom('url', 'href', 'content', 'caption', 'mediaLink', 'other'),
    fc.oneof(
      fc.integer(),
      URLS,
      mostly(
        ['a < b', '<b>bold</b><br>', 'a -- "b"', 'Set<Integer>'],
        [
          '<img src=x onerror=go()>',
          '<script>go()</script>',
          '--><img src=x onerror=go()>',
          '<a href="javascript:go()">a</a>',
          '<svg onload=go()//<b>',
          '\u202e',
        ],
      ),
    ),
    { maxKeys: 2 },
  )
  .map((value) => JSON.stringify(value));
const COMMENT = fc.oneof(
  mostly(
    ['<!-- wp:group -->', '<!-- /wp:group -->', '<!--more-->', '<!-- pagebreak -->'],
    ['<!-- a -->', '<!-->', '<!-- wp:a {b} -->', '<!--more --!><b>-->'],
  ),
  JSON_TEXT.map((json) => `<!-- wp:my/card ${json} /-->`),
  JSON_TEXT.map((json) => `<!-- wp:image ${json.replaceAll('<', '\\u003c').replaceAll('>', '\\u003e')} -->`),
);

/** What word processors put around text. `@` stands for the text. */
const WRAPPINGS = mostly(
  [
    '@',
    '<o:p>@</o:p>',
    '<st1:City w:st="on">@</st1:City>',
    '<font face=Arial>@</font>',
    '<P class=MsoNormal style=\'mso-list:l0;\r\nfont-family:"A B"\'>@</P>',
    '<span\r\nlang=EN-GB TITLE="a &amp; b" nowrap>@</span>',
    '<![if !supportLists]>@<![endif]>',
    '<!--[if gte mso 9]><xml><w:View/></xml><![endif]-->@',
    '<meta charset="utf-8">@<link rel=File-List href="file:///a.xml">',
    '<style><!-- p {top:0} --></style>@',
    '@<img width=9 src="file:///a.png" v:shapes="b">',
  ],
  [
    '<style>@</style>',
    '<style>@',
    '<o:p>@',
    '<o:p/>@',
    '<xml>@</xml>',
    '<meta foo>@',
    '<p>a<font><p>@</p></font></p>',
    '&am<o:p>p;@</o:p>',
    '&<!-- --> @',
    '<<o:p></o:p>b>@</b>',
    '<b constructor=a title=a title=b>@</b>',
    '<a href=a/>@</a>',
    '<br clear>@',
    '<iframe src="//player.example">@</iframe>',
  ],
);

function pastedFrom(documents: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const wrapped = fc
    .tuple(fc.oneof(documents, TEXT), fc.array(WRAPPINGS, { maxLength: 3 }))
    .map(([text, wrappings]) => wrappings.reduce((inner, wrapping) => wrapping.split('@').join(inner), text));
  return fc.array(wrapped, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
}

function presetOf(name: string, options: string[] | undefined) {
  const editor = EDITORS.get(name);
  const tables = options ? [STANDARD, editor ?? {}] : [BASIC];
  const policy = options ? policyFor(options) : policyOf(tables);
  const listed = (key: 'attributes' | 'classes' | 'styles' | 'incidental') =>
    tables.flatMap((table) => words(table[key] ?? ''));
  const forTag = (entries: string[], tag: string) =>
    entries
      .filter((entry) => !/^[\w-]+\./.test(entry) || entry.startsWith(`${tag}.`))
      .map((entry) => entry.replace(/^[\w-]+\./, ''));

  const valueFor = (name: string, tag: string): fc.Arbitrary<string> => {
    if (/^(?:href|src|cite|url|poster|longdesc|data-(?:link|full-url|oembed-url))$/.test(name)) return URLS;
    if (name === 'srcset')
      return fc.tuple(URLS, fc.constantFrom('', ' 1.50x', ' 2x,/b 3x', ' 9w, /b 20w')).map((parts) => parts.join(''));
    if (/^data-trix-att/.test(name))
      return JSON_TEXT.map((json) => quoted(json).replaceAll('<', '&lt;').replaceAll('>', '&gt;'));
    if (name === 'class')
      return fc.array(mostly(['', ...listed('classes')], ['fixed']), { maxLength: 2 }).map((names) => names.join(' '));
    if (name !== 'style')
      return mostly(
        ['a', '1', '', 'checkbox', 'a &amp; b', '👍', 'noopener', 'Opener a'],
        ['cookie', '<', '&#1;', '\u2066'],
      );
    const property = mostly(
      ['color', ...forTag(listed('styles'), tag).map((entry) => entry.split('=')[0])],
      ['position', 'background-image', 'top'],
    );
    return fc
      .array(fc.tuple(property, fc.constantFrom(':', ': '), STYLE_VALUES, fc.constantFrom(';', '; ')), { maxLength: 2 })
      .map((parts) => parts.flat().join(''));
  };
  const attributeOf = (tag: string, entry: string) => {
    const [name, fixed] = entry.split('=');
    return fc.oneof(
      {
        arbitrary: (fixed ? fc.constant(fixed) : valueFor(name, tag)).map((value) => ` ${name}="${value}"`),
        weight: 12,
      },
      fc.constant(` ${name}`),
    );
  };
  const NEEDED: Record<string, string> = {
    img: 'src',
    iframe: 'src',
    oembed: 'url',
    input: 'type=checkbox',
    a: 'target',
  };
  const startTag = mostly([...policy.tags, ...words('p a a img li')], words('script svg font button section')).chain(
    (tag) => {
      const entries = forTag([...listed('attributes'), ...listed('incidental'), 'class'], tag);
      const entry = mostly(entries, ['onclick', 'srcdoc', 'data-x', 'name', '_refused']).chain((each) =>
        attributeOf(tag, each),
      );
      const needed = NEEDED[tag] ? fc.option(attributeOf(tag, NEEDED[tag]), { nil: '' }) : fc.constant('');
      return fc.tuple(fc.constant(tag), needed, fc.array(entry, { maxLength: 2 }), mostly(['>'], ['/>', ' />', ' >']));
    },
  );
  const { nodes } = fc.letrec<{ nodes: string; element: string }>((tie) => ({
    nodes: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          { arbitrary: TEXT, weight: 4 },
          { arbitrary: tie('element'), weight: 8 },
          editor?.comments ? COMMENT : TEXT,
        ),
        { maxLength: 3 },
      )
      .map((parts) => parts.join('')),
    element: fc.tuple(startTag, tie('nodes')).map(([[tag, needed, attributes, ending], content]) => {
      const start = `<${tag}${needed}${attributes.join('')}${ending}`;
      return VOID_ELEMENTS.includes(tag) ? start : `${start}${content}</${tag}>`;
    }),
  }));
  return { name, policy, clean: options ? richText(options) : basicTags, documents: nodes, pasted: pastedFrom(nodes) };
}

/** Each way of cleaning rich text, with documents for it. */
export const PRESETS = [
  presetOf('basic_tags', undefined),
  presetOf('html', []),
  presetOf('options', [
    'add=x-card video source font nav menu main address',
    'attributes=id class data-x',
    'iframes=player.example',
  ]),
  ...[...EDITORS.keys()].map((name) => presetOf(name, [`editor=${name}`, 'images=data', 'iframes=player.example'])),
];

/** The tags, attributes, classes, styles, comments and characters that a browser finds, apart from their spelling. */
export function factsOf(html: string, isIgnored = (_tag: string, _name: string, _value: string) => false): string[] {
  const squeezed = (text: string) => text.replace(/[\s\ufeff]+/g, '');
  const factsOfNode = (node: Tree.ChildNode): string[] => {
    if ('value' in node) return node.parentNode?.nodeName === 'iframe' ? [] : [...squeezed(node.value)];
    if ('data' in node) return [`<!--${node.data}-->`];
    if (!('attrs' in node)) return [];
    const attributes = node.attrs.filter(({ name, value }) => !isIgnored(node.tagName, name, value));
    return [
      node.tagName,
      ...attributes.flatMap(({ name, value }) => {
        const parts =
          name === 'class' ? words(value) : name === 'style' ? squeezed(value).split(';').filter(Boolean) : [value];
        return parts.map((part) => `${node.tagName} ${name}=${part}`);
      }),
    ];
  };
  return descendants(parseFragment(html)).flatMap(factsOfNode);
}
