import xss from 'xss';
import { z } from 'zod';
import { defineForm, Gump } from '../../dist/index.js';
import { asParsed, race, reportOurTime } from '../measure.mjs';
import * as peers from '../peers.mjs';
import { body, fields } from '../posts.mjs';

const definition = (titleLength = 120) => ({
  filters: { title: 'trim', summary: 'trim', email: 'trim|lower_case', 'tags.*': 'trim|lower_case' },
  rules: {
    title: `required|max_len,${titleLength}`,
    slug: 'required|url_slug|max_len,80',
    summary: 'required|max_len,300',
    status: 'required|contains,draft;live',
    published: 'required_if,status;live|date',
    email: 'required|valid_email',
    source: 'valid_url',
    minutes: 'required|integer|between_numeric,1;600',
    pinned: 'boolean',
    tags: 'max_items,5',
    'tags.*': 'required|max_len,30',
  },
});

const schema = (more = {}, titleLength = 120) =>
  z
    .object({
      title: z.string().trim().min(1).max(titleLength),
      slug: z
        .string()
        .max(80)
        .regex(/^[a-z\d]+(?:-[a-z\d]+)*$/),
      summary: z.string().trim().min(1).max(300),
      status: z.enum(['draft', 'live']),
      published: z.union([z.literal(''), z.iso.date()]).optional(),
      email: z.string().trim().toLowerCase().check(z.email()),
      source: z.url().optional(),
      minutes: z.coerce.number().int().min(1).max(600),
      pinned: z.stringbool().optional(),
      tags: z.array(z.string().trim().toLowerCase().min(1).max(30)).max(5),
      ...more,
    })
    .refine((post) => post.status !== 'live' || Boolean(post.published), { path: ['published'] });

/** The contenders spell a blank, an unticked box and clean HTML in their own ways. */
const inOneSpelling = ({ published, pinned, minutes, body: html, ...rest }) => ({
  ...rest,
  published: published || null,
  pinned: Boolean(pinned),
  minutes: Number(minutes),
  ...(html && { tagsInBody: html.match(/<\w+/g).length }),
});

function expected(input) {
  const post = input instanceof URLSearchParams ? toObject(input) : input;
  if (post.slug === '') return { errors: 1 };
  const tidy = (text) => text.trim().toLowerCase();
  return {
    data: inOneSpelling({ ...post, title: post.title.trim(), email: tidy(post.email), tags: post.tags.map(tidy) }),
  };
}

function toObject(params) {
  const post = { tags: [] };
  for (const [name, value] of params) {
    if (name === 'tags[]') post.tags.push(value);
    else post[name] = value;
  }
  return post;
}

function toParams({ tags, ...rest }) {
  return new URLSearchParams(
    String(new URLSearchParams([...Object.entries(rest), ...tags.map((tag) => ['tags[]', tag])])),
  );
}

const posts = asParsed(64, fields);
const readData = (data) => data.email.length + (data.body?.charCodeAt(99) ?? 0);

async function run(contenders, inputs, atMost, probe = { ...inputs[0], slug: '' }) {
  reportOurTime(
    await race({ contenders, inputs, probes: [probe], expected, readData, respell: inOneSpelling }),
    atMost,
  );
}

export const workloads = {
  post() {
    const cleaner = new xss.FilterXSS({
      whiteList: { ...xss.whiteList, p: ['style'], span: ['style'] },
    });
    const zod = schema({
      body: z
        .string()
        .min(1)
        .transform((html) => cleaner.process(html)),
    });
    const { filters, rules } = definition();
    const ours = peers.ours({ filters: { ...filters, body: 'html' }, rules: { ...rules, body: 'required' } });
    const inputs = asParsed(16, (n) => ({ ...fields(n), body: body(n) }));
    return run({ 'gump-ts': ours, 'zod compiled + xss': peers.zodCompiled(zod) }, inputs, 0.5);
  },

  'post-fields': () =>
    run({ 'gump-ts': peers.ours(definition()), 'zod compiled': peers.zodCompiled(schema()) }, posts, 1.5),

  'post-form-body'() {
    const zod = peers.zodCompiled(schema());
    const contenders = {
      'gump-ts': peers.ours(definition()),
      'loop + zod compiled': { run: (params) => zod.run(toObject(params)) },
    };
    return run(contenders, posts.map(toParams), 1.5, toParams({ ...posts[0], slug: '' }));
  },

  'post-class'() {
    const { filters, rules } = definition();
    const ours = {
      run(input) {
        const gump = new Gump().validationRules(rules).filterRules(filters);
        const data = gump.run(input);
        return data === false ? { errors: gump.errors() } : { data };
      },
    };
    return run({ 'gump-ts': ours, zod: peers.zodPlain(schema()) }, posts, 1);
  },

  /** No two definitions are the same. */
  define() {
    let made = 120;
    const ours = {
      run(input) {
        const result = defineForm(definition(made++)).run(input);
        return result.ok ? { data: result.data } : { errors: result.errors.items };
      },
    };
    const zod = { run: (input) => peers.zodPlain(schema({}, made++)).run(input) };
    return run({ 'gump-ts': ours, zod }, posts.slice(0, 8), 1);
  },
};
