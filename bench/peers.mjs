// Each library's way of running a schema, as a contender that answers { data } or { errors }.
import vine from '@vinejs/vine';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import addKeywords from 'ajv-keywords';
import { type } from 'arktype';
import FastestValidator from 'fastest-validator';
import * as v from 'valibot';
import Validatorjs from 'validatorjs';
import { z } from 'zod';
import { defineForm } from '../dist/index.js';

export function ours(definition) {
  const form = defineForm(definition);
  return {
    run(input) {
      const result = form.run(input);
      return result.ok ? { data: result.data } : { errors: result.errors.items };
    },
  };
}

export function zodPlain(schema) {
  return {
    run(input) {
      const result = schema.safeParse(input);
      return result.success ? { data: result.data } : { errors: result.error.issues };
    },
  };
}

export const zodCompiled = (schema) => zodPlain(z.compile(schema));

export function valibot(schema) {
  return {
    run(input) {
      const result = v.safeParse(schema, input, { abortPipeEarly: true });
      return result.success ? { data: result.output } : { errors: result.issues };
    },
  };
}

export function arktype(schema) {
  return {
    run(input) {
      const result = schema(input);
      return result instanceof type.errors ? { errors: result.issues } : { data: result };
    },
  };
}

/** It cleans in place, so it is given a copy: the others leave their input alone. */
export function fastestValidator(schema, copy) {
  const check = new FastestValidator().compile(schema);
  return {
    run(input) {
      const data = copy(input);
      const result = check(data);
      return result === true ? { data } : { errors: result };
    },
  };
}

/** It cleans in place too. */
export function ajv(schema, copy, options) {
  const validate = addKeywords(addFormats(new Ajv({ allErrors: true, removeAdditional: true, ...options }))).compile(
    schema,
  );
  return {
    run(input) {
      const data = copy(input);
      return validate(data) ? { data } : { errors: validate.errors };
    },
  };
}

export function vinejs(schema) {
  const validator = vine.compile(schema);
  return {
    waits: true,
    async run(input) {
      const [error, data] = await validator.tryValidate(input);
      return error === null ? { data } : { errors: error.messages };
    },
  };
}

export function joi(schema) {
  const configured = schema.prefs({ abortEarly: false, stripUnknown: true });
  return {
    run(input) {
      const { error, value } = configured.validate(input);
      return error === undefined ? { data: value } : { errors: error.details };
    },
  };
}

/** It only judges, so `clean` does the rest by hand. */
export function validatorjs(rules, clean) {
  return {
    run(input) {
      const data = clean(input);
      const validation = new Validatorjs(data, rules);
      return validation.passes()
        ? { data }
        : { errors: Object.values(validation.errors.all()).map(([message]) => ({ message })) };
    },
  };
}
