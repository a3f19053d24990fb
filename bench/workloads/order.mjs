import vine from '@vinejs/vine';
import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import { asParsed, race, report } from '../measure.mjs';
import * as peers from '../peers.mjs';

const row = (seed) => ({
  sku: `SKU-${(seed * 7919) % 100_000}`,
  qty: 1 + (seed % 20),
  price: ((seed * 37) % 10_000) / 100,
});
const order = (i) => ({ items: Array.from({ length: 100 }, (_, j) => row(100 * i + j)) });
const copy = ({ items }) => ({ items: items.map((item) => ({ ...item })) });

const rules = {
  'items.*.sku': 'required|string|max_len,20',
  'items.*.qty': 'required|integer|between_numeric,1;99',
  'items.*.price': 'required|float|min_numeric,0',
};

function contenders() {
  const zod = z.object({
    items: z.array(z.object({ sku: z.string().min(1).max(20), qty: z.int().min(1).max(99), price: z.number().min(0) })),
  });
  const closed = (properties) => ({
    type: 'object',
    additionalProperties: false,
    required: Object.keys(properties),
    properties,
  });
  return {
    'gump-ts': peers.ours({ rules, sanitize: false }),
    'zod compiled': peers.zodCompiled(zod),
    zod: peers.zodPlain(zod),
    valibot: peers.valibot(
      v.object({
        items: v.array(
          v.object({
            sku: v.pipe(v.string(), v.minLength(1), v.maxLength(20)),
            qty: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(99)),
            price: v.pipe(v.number(), v.minValue(0)),
          }),
        ),
      }),
    ),
    arktype: peers.arktype(
      type({
        items: type({
          '+': 'delete',
          sku: '1 <= string <= 20',
          qty: '1 <= number.integer <= 99',
          price: 'number >= 0',
        }).array(),
      }),
    ),
    'fastest-validator': peers.fastestValidator(
      {
        items: {
          type: 'array',
          items: {
            type: 'object',
            strict: 'remove',
            props: { sku: 'string|min:1|max:20', qty: 'number|integer|min:1|max:99', price: 'number|min:0' },
          },
        },
      },
      copy,
    ),
    Ajv: peers.ajv(
      closed({
        items: {
          type: 'array',
          items: closed({
            sku: { type: 'string', minLength: 1, maxLength: 20 },
            qty: { type: 'integer', minimum: 1, maximum: 99 },
            price: { type: 'number', minimum: 0 },
          }),
        },
      }),
      copy,
    ),
    VineJS: peers.vinejs(
      vine.object({
        items: vine.array(
          vine.object({
            sku: vine.string().minLength(1).maxLength(20),
            qty: vine.number().withoutDecimals().range([1, 99]),
            price: vine.number().min(0),
          }),
        ),
      }),
    ),
    Joi: peers.joi(
      Joi.object({
        items: Joi.array().items(
          Joi.object({
            sku: Joi.string().max(20).required(),
            qty: Joi.number().integer().min(1).max(99).required(),
            price: Joi.number().min(0).required(),
          }),
        ),
      }),
    ),
    validatorjs: peers.validatorjs(
      {
        'items.*.sku': 'required|string|max:20',
        'items.*.qty': 'required|integer|between:1,99',
        'items.*.price': 'required|numeric|min:0',
      },
      copy,
    ),
  };
}

export const workloads = {
  async order() {
    const inputs = asParsed(16, order);
    const probes = [{ items: [row(1), { ...row(2), qty: 0 }, { ...row(3), price: -1 }] }];
    const expected = (input) => (inputs.includes(input) ? { data: input } : { errors: 2 });
    report(
      await race({ contenders: contenders(), inputs, probes, expected, readData: ({ items }) => items[99].qty }),
      1,
      'zod compiled',
    );
  },
};
