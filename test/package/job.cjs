// The main job, which every stack must do alike. Each case is a name, a function of the package's exports (those of
// every entry point in one object, with `lite` and `packs` under those names), and what it gives. This file is
// CommonJS so that any loader can read it.

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"></svg>';
/** PHP's hash of `secret`. */
const BCRYPT = '$2y$04$Ht.6PxqI1VEfqdKQVsQR1OsSh/2YTn/dcf3Vpxt.NsHUxjvaZ67vC';

const png = () => new File([Uint8Array.from(atob(PNG), (byte) => byte.charCodeAt(0))], 'dot.png');

const POST = {
  filters: { title: 'trim', slug: 'slug', body: 'html', 'tags.*': 'trim|lower_case' },
  rules: {
    title: 'required|max_len,120',
    slug: 'required|url_slug',
    body: 'required',
    status: 'required|contains,draft;live',
    priority: 'integer',
    'tags.*': 'max_len,30',
  },
};
const UNTIDY = {
  title: " O'Brien <script>x()</script>",
  slug: 'Crème brûlée',
  body: '<p onclick="x()">Hi</p>',
  status: 'live',
  priority: '2',
  is_admin: 'true',
};
const CLEAN = { title: "O'Brien", slug: 'creme-brulee', body: '<p>Hi</p>', status: 'live', priority: 2 };
/** Tidy HTML never reaches sanitize-html. This does, and runtimes/copies.mjs fails if it ever stops doing so. */
const SOUP = '<p><b>Hi <i>there</b></i><script>x()</script>';

function formData(fields) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.append(name, value);
  return data;
}

const filtered = ({ defineForm }, filter, a) =>
  defineForm({ filters: { a: filter }, rules: { a: 'required' } }).parse({ a }).a;

async function accepts({ defineForm }, rules, file) {
  const { errors } = await defineForm({ rules: { file: rules } }).runAsync(formData({ file }));
  return errors.size === 0;
}

const CASES = [
  [
    'a form cleans an object, FormData and URLSearchParams, often enough for generated code',
    ({ defineForm }) => {
      const post = defineForm(POST);
      return [UNTIDY, formData(UNTIDY), new URLSearchParams(UNTIDY), UNTIDY].map((input) => post.parse(input));
    },
    [CLEAN, CLEAN, CLEAN, CLEAN],
  ],
  [
    'a form explains its errors',
    ({ defineForm }) => defineForm(POST).run({ slug: 'a', body: 'b', status: 'gone' }).errors.byField(),
    { title: ['Title is required.'], status: ['Status must be draft or live.'] },
  ],
  ['rich text that is badly nested', (gump) => filtered(gump, 'html', SOUP), '<p><b>Hi <i>there</i></b></p>'],
  [
    'rules and filters whose tables are in a library',
    (gump) => [
      ['10115', '1011'].map((code) => gump.is(code, 'postal_code,DE')),
      ['+49 151 23456789', '+33 6 12345678'].map((number) => gump.is(number, 'phone,DE')),
      filtered(gump, 'html_entity_decode', '&aleph;'),
    ],
    [[true, false], [true, false], 'ℵ'],
  ],
  [
    'filters that work on bytes',
    (gump) => [
      filtered(gump, 'md5', 'abc'),
      filtered(gump, 'sha256', 'abc').slice(0, 16),
      filtered(gump, 'base64_encode', 'é'),
      filtered(gump, 'base64_decode', 'w6k='),
    ],
    ['900150983cd24fb0d6963f7d28e17f72', 'ba7816bf8f01cfea', 'w6k=', 'é'],
  ],
  [
    'a token is issued and checked',
    ({ defineForm, hmacTokens }) => {
      const tokens = hmacTokens({ secret: 'thirty-two or more random characters', session: () => 'one' });
      const form = defineForm({ rules: { csrf: 'token' }, services: { tokens } });
      return Promise.all([tokens.issue(), 'forged'].map(async (csrf) => (await form.runAsync({ csrf })).ok));
    },
    [true, false],
  ],
  [
    'a default that is a list',
    ({ defineForm, field }) => defineForm({ rules: { tags: field().default(['news']).array() } }).parse({}),
    { tags: ['news'] },
  ],
  [
    'file rules read the content',
    (gump) =>
      Promise.all([
        accepts(gump, 'image|mimes,png|dimensions,width=1', png()),
        accepts(gump, 'image,allow_svg|dimensions,width=1', new File([SVG], 'dot.svg')),
        accepts(gump, 'mimes,pdf', new File(['%PDF-1.7\n%%EOF\n'], 'paper.pdf')),
        accepts(gump, 'dimensions,width=2', png()),
        accepts(gump, 'image', new File(['<?php echo 1;'], 'dot.png')),
      ]),
    [true, true, true, false, false],
  ],
  [
    'gump-ts/lite takes packs and a language, and gump-ts/html draws its form',
    ({ de, lite, packs, renderForm }) => {
      lite.use(packs.formats, packs.richText, packs.slugs, de);
      const form = lite.defineForm({ ...POST, lang: 'de' });
      const { errors } = form.run({ ...UNTIDY, title: '' });
      return [form.parse(UNTIDY), errors.all(), /name="slug"/.test(renderForm(form))];
    },
    [CLEAN, ['Das Feld Title muss ausgefüllt werden.'], true],
  ],
  [
    'gump-ts/html draws a form from gump-ts, in a language that was added there',
    ({ addLanguage, defineForm, renderForm }) => {
      addLanguage('sv', { required: '{field} måste fyllas i.' });
      const form = defineForm({ lang: 'sv', rules: { namn: 'required' } });
      const { errors } = defineForm({ rules: { namn: 'required' } }).run({});
      return renderForm(form, { errors, lang: 'sv' }).includes('Namn måste fyllas i.');
    },
    true,
  ],
];

/** The cases that need a server, which jsdom is not. */
const SERVER_CASES = [
  [
    'a password is hashed, and checked against that hash and against one of bcrypt',
    async ({ defineForm }) => {
      const signUp = defineForm({ rules: { password: 'required' }, finish: { password: 'password_hash' } });
      const signIn = defineForm({ rules: { password: 'required|password_verify,{context.hash}' } });
      const opens = async (hash, password) => (await signIn.runAsync({ password }, { context: { hash } })).ok;
      const { password: hash } = await signUp.parseAsync({ password: 'secret' });
      return Promise.all([hash, BCRYPT].flatMap((each) => [opens(each, 'secret'), opens(each, 'guess')]));
    },
    [true, false, true, false],
  ],
  [
    'the service takes a multipart post with a picture',
    async ({ createService, defineForm }) => {
      const post = defineForm({ ...POST, rules: { ...POST.rules, picture: 'required|image' } });
      const request = new Request('http://localhost/forms/post', {
        method: 'POST',
        body: formData({ ...UNTIDY, picture: png() }),
      });
      const response = await createService({ post })(request);
      const { picture, ...data } = (await response.json()).data;
      return [response.status, data, picture.name];
    },
    [200, CLEAN, 'dot.png'],
  ],
];

const ALL_CASES = [...CASES, ...SERVER_CASES];

/** For a stack without a test runner: every case's result by name, to be compared with `EXPECTED`. */
async function runJob(gump) {
  const results = {};
  for (const [name, run] of ALL_CASES) results[name] = await run(gump);
  return results;
}

const EXPECTED = Object.fromEntries(ALL_CASES.map(([name, , expected]) => [name, expected]));

/** Hashing passwords on a busy machine can outlast Jest's five seconds. */
const PATIENCE_MS = 60_000;

module.exports = { ALL_CASES, CASES, CLEAN, EXPECTED, PATIENCE_MS, POST, SOUP, UNTIDY, formData, png, runJob };
