// Blog posts as a CMS gets them. Each number gives another post.
const pick = (list, n) => list[n % list.length];

const TITLES = ['Bread for a wet week', ' Why the café closes at five ', 'Notes on rye', 'A baker’s year, part two'];
const SENTENCES = [
  'The first loaf rose slowly, and the second didn’t rise at all.',
  'We asked Zoë why, and she said: “The flour was too cold.”',
  'A pinch of salt, a crème fraîche glaze, and some patience put it right.',
  'Nobody in Málaga would call it bread, but it’s gone by noon.',
  'Leave the dough under a damp cloth until it has doubled.',
];
const TAGS = ['bread', 'Home', 'rye', ' winter', 'recipes', 'Notes', 'flour'];

const prose = (n, count) => Array.from({ length: count }, (_, i) => pick(SENTENCES, n + 3 * i)).join(' ');

/** All of a post but its body, as text, the way that a browser sends it. */
export function fields(n) {
  const isLive = n % 3 > 0;
  return {
    title: `${pick(TITLES, n)}${n % 4 === 1 ? '' : ` ${n}`}`,
    slug: `bread-for-week-${n * 37}`,
    summary: prose(n, 4).slice(0, 200).trim(),
    status: isLive ? 'live' : 'draft',
    published: isLive ? `2031-0${1 + (n % 9)}-${10 + (n % 19)}` : '',
    email: `${n % 5 ? 'baker' : 'Baker'}.${n}@example.com`,
    source: `https://www.example.com/recipes/${n}?from=notes`,
    minutes: String(3 + (n % 40)),
    ...(n % 2 === 0 && { pinned: 'on' }),
    tags: [0, 1, 2].map((i) => pick(TAGS, n + 2 * i)),
  };
}

const BLOCKS = [
  (n) => `<h2>Week ${n}</h2>`,
  (n) => `<p>${prose(n, 2)} <strong>Flour &amp; water</strong> are all that it takes.<br>${prose(n + 1, 1)}</p>`,
  (n) =>
    `<p>${prose(n, 1)} <a href="https://example.com/notes/${n}?a=1&amp;b=2">Our notes</a>&nbsp;say <em>why</em>.</p>`,
  (n) => `<ul><li>Flour, ${n}00&nbsp;g</li><li>Water</li><li>Salt &amp; seeds</li></ul>`,
  (n) => `<p style="text-align: center;"><img src="/media/loaf-${n}.jpg" alt="Loaf ${n}" width="640" height="480"></p>`,
  (n) => `<p>${prose(n, 3)}</p>`,
  (n) => `<blockquote><p><span style="color: rgb(120, 60, 0);">${prose(n, 1)}</span></p></blockquote>`,
];

function repeated(blocks, n, length) {
  let html = '';
  for (let i = n; html.length < length; i++) html += pick(blocks, i)(i);
  return html;
}

/** 8 kB as an editor saves it. */
export const body = (n) => repeated(BLOCKS, n, 8000);

const run = (text, style = '') =>
  `<span lang=EN-GB style='font-size:11.0pt;font-family:"Calibri",sans-serif;${style}mso-fareast-font-family:"Times New Roman";mso-ansi-language:EN-GB'>${text}<o:p></o:p></span>`;

const WORD_BLOCKS = [
  (n) => `<p class=MsoNormal style='margin-bottom:8.0pt;line-height:107%'>${run(prose(n, 2))}</p>\r\n\r\n`,
  (n) => `<p class=MsoNormal><b style='mso-bidi-font-weight:normal'>${run(`Week ${n}`, 'color:#1F3864;')}</b></p>\r\n`,
  (n) =>
    `<p class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>·<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp; </span></span></span><![endif]>${run(prose(n, 1))}</p>\r\n`,
  () => `<p class=MsoNormal><o:p>&nbsp;</o:p></p>\r\n`,
];

/** 8 kB as Word puts it on the clipboard. */
export const pastedFromWord = (n) =>
  `<!--[if gte mso 9]><xml><w:WordDocument><w:View>Normal</w:View></w:WordDocument></xml><![endif]--><!--StartFragment-->${repeated(WORD_BLOCKS, n, 7900)}<!--EndFragment-->`;
