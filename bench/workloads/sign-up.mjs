import vine from '@vinejs/vine';
import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import { asParsed, race, report, reportOurTime } from '../measure.mjs';
import * as peers from '../peers.mjs';

const PLANS = ['free', 'team', 'enterprise'];
const ALPHANUMERIC = /^[a-z\d]+$/i;
const NAMES = ['Ada Lovelace', ' Grace Hopper ', "Dara O'Brien", 'José Núñez', 'Lin Wei', 'Katherine Johnson '];

const valid = (i) => ({
  name: NAMES[i % NAMES.length],
  username: `${i % 3 ? 'user' : 'User'}${i * 7919}`,
  email: `${i % 4 ? '' : ' '}${i % 2 ? 'first' : 'First'}.last${i}@example.com`,
  password: `correct-horse-${i}`,
  age: String(18 + (i % 60)),
  plan: PLANS[i % PLANS.length],
  bio: `Writes about gardens and bread, and has done for ${i} years. Lives by the sea, with two very old cats.${i % 5 ? '' : ' '}`,
});
const invalid = (i) => ({
  ...valid(i),
  email: [`first.last${i}`, `first${i}@`, `first last${i}@example.com`, `first${i}@example..com`][i % 4],
  password: `pw${i}`,
  age: String(i % 12),
});

const clean = ({ name, username, email, password, age, plan, bio }) => ({
  name: name.trim(),
  username: username.trim().toLowerCase(),
  email: email.trim().toLowerCase(),
  password,
  age: Number(age),
  plan,
  bio: bio.trim(),
});

export const definition = {
  filters: { name: 'trim', username: 'trim|lower_case', email: 'trim|lower_case', bio: 'trim' },
  rules: {
    name: 'required|between_len,2;60',
    username: 'required|alpha_numeric|between_len,3;20',
    email: 'required|valid_email',
    password: 'required|between_len,8;72',
    age: 'required|integer|between_numeric,13;120',
    plan: 'required|in,free;team;enterprise',
    bio: 'required|max_len,200',
  },
};

function contenders(sanitize) {
  const zod = z.object({
    name: z.string().trim().min(2).max(60),
    username: z.string().trim().toLowerCase().regex(ALPHANUMERIC).min(3).max(20),
    email: z.string().trim().toLowerCase().check(z.email()),
    password: z.string().min(8).max(72),
    age: z.coerce.number().int().min(13).max(120),
    plan: z.enum(PLANS),
    bio: z.string().trim().min(1).max(200),
  });
  const [trimmed, lowered] = [type('string.trim'), type('string').pipe((text) => text.trim().toLowerCase())];
  const text = (minLength, maxLength, transform) => ({
    type: 'string',
    allOf: [{ transform }, { minLength, maxLength }],
  });
  return {
    'gump-ts': peers.ours({ ...definition, sanitize }),
    'zod compiled': peers.zodCompiled(zod),
    zod: peers.zodPlain(zod),
    valibot: peers.valibot(
      v.object({
        name: v.pipe(v.string(), v.trim(), v.minLength(2), v.maxLength(60)),
        username: v.pipe(v.string(), v.trim(), v.toLowerCase(), v.regex(ALPHANUMERIC), v.minLength(3), v.maxLength(20)),
        email: v.pipe(v.string(), v.trim(), v.toLowerCase(), v.email()),
        password: v.pipe(v.string(), v.minLength(8), v.maxLength(72)),
        age: v.pipe(v.string(), v.transform(Number), v.integer(), v.minValue(13), v.maxValue(120)),
        plan: v.picklist(PLANS),
        bio: v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(200)),
      }),
    ),
    arktype: peers.arktype(
      type({
        '+': 'delete',
        name: trimmed.to('2 <= string <= 60'),
        username: lowered.to('3 <= string.alphanumeric <= 20'),
        email: lowered.to('string.email'),
        password: '8 <= string <= 72',
        age: type('string.integer.parse').to('13 <= number <= 120'),
        plan: type.enumerated(...PLANS),
        bio: trimmed.to('1 <= string <= 200'),
      }),
    ),
    'fastest-validator': peers.fastestValidator(
      {
        $$strict: 'remove',
        name: { type: 'string', trim: true, min: 2, max: 60 },
        username: { type: 'string', trim: true, lowercase: true, alphanum: true, min: 3, max: 20 },
        email: { type: 'email', normalize: true, mode: 'precise' },
        password: { type: 'string', min: 8, max: 72 },
        age: { type: 'number', convert: true, integer: true, min: 13, max: 120 },
        plan: { type: 'enum', values: PLANS },
        bio: { type: 'string', trim: true, min: 1, max: 200 },
      },
      (input) => ({ ...input }),
    ),
    Ajv: peers.ajv(
      {
        type: 'object',
        additionalProperties: false,
        required: Object.keys(definition.rules),
        properties: {
          name: text(2, 60, ['trim']),
          username: { ...text(3, 20, ['trim', 'toLowerCase']), pattern: '^[a-zA-Z0-9]+$' },
          email: { type: 'string', allOf: [{ transform: ['trim', 'toLowerCase'] }, { format: 'email' }] },
          password: { type: 'string', minLength: 8, maxLength: 72 },
          age: { type: 'integer', minimum: 13, maximum: 120 },
          plan: { enum: PLANS },
          bio: text(1, 200, ['trim']),
        },
      },
      (input) => ({ ...input }),
      { coerceTypes: true },
    ),
    VineJS: peers.vinejs(
      vine.object({
        name: vine.string().trim().minLength(2).maxLength(60),
        username: vine.string().trim().toLowerCase().alphaNumeric().minLength(3).maxLength(20),
        email: vine.string().trim().toLowerCase().email(),
        password: vine.string().minLength(8).maxLength(72),
        age: vine.number().withoutDecimals().range([13, 120]),
        plan: vine.enum(PLANS),
        bio: vine.string().trim().minLength(1).maxLength(200),
      }),
    ),
    Joi: peers.joi(
      Joi.object({
        name: Joi.string().trim().min(2).max(60).required(),
        username: Joi.string().trim().lowercase().alphanum().min(3).max(20).required(),
        email: Joi.string().trim().lowercase().email().required(),
        password: Joi.string().min(8).max(72).required(),
        age: Joi.number().integer().min(13).max(120).required(),
        plan: Joi.valid(...PLANS).required(),
        bio: Joi.string().trim().max(200).required(),
      }),
    ),
    validatorjs: peers.validatorjs(validatorjsRules(), clean),
  };
}

export const validatorjsRules = () => ({
  name: 'required|between:2,60',
  username: 'required|alpha_num|between:3,20',
  email: 'required|email',
  password: 'required|between:8,72',
  age: 'required|integer|between:13,120',
  plan: 'required|in:free,team,enterprise',
  bio: 'required|max:200',
});

export const inputs = {
  valid: asParsed(64, valid),
  invalid: asParsed(64, invalid),
  clean: asParsed(64, (i) => clean(valid(i))),
};

async function signUp(sanitize, timed, probes) {
  const expected = (input) => (inputs.valid.includes(input) ? { data: clean(input) } : { errors: 3 });
  return race({
    contenders: contenders(sanitize),
    inputs: timed,
    probes,
    expected,
    readData: (data) => data.email.length + data.age,
  });
}

export const workloads = {
  'sign-up': async () => reportOurTime(await signUp(false, inputs.valid, inputs.invalid), 1),
  'sign-up-sanitizing': async () => reportOurTime(await signUp(true, inputs.valid, inputs.invalid), 1, 'zod compiled'),
  'sign-up-invalid': async () => report(await signUp(true, inputs.invalid, inputs.valid), 1.5),
};
