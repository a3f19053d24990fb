import { ERROR_FORMATS } from '../messages/error-formats.ts';
import type { Form } from '../pipeline/form.ts';
import { type Plan, planOf } from '../plan/plan.ts';
import { holdsFiles } from '../plan/questions.ts';
import { bundleOf, type Io, type JsonSchema, jsonSchemaOf } from '../schema/json-schema.ts';
import { encodingFor } from './openapi-bodies.ts';

const TEXT = { type: 'string' };
const PAGE = { 'text/html': { schema: TEXT } };

const pointer = (section: string, name: string): string => `#/components/${section}/${name}`;
const ref = (section: string, name: string): object => ({ $ref: pointer(section, name) });
const json = (schema: object): object => ({ 'application/json': { schema } });
const record = (properties: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: 'object',
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
});

const PATH = { type: 'array', items: { type: ['string', 'integer'] } };
const ERROR = record({ field: TEXT, path: PATH, rule: TEXT, params: { type: 'array' }, message: TEXT });
const REMOVED = { removed: ref('schemas', 'Removed') };

const SHARED_SCHEMAS = {
  Removed: {
    description: 'What cleaning took out, by name. It is absent when nothing was.',
    type: 'array',
    minItems: 1,
    items: record({
      field: TEXT,
      path: PATH,
      kind: { enum: ['tag', 'attribute', 'style', 'comment', 'url', 'character', 'keys'] },
      what: TEXT,
    }),
  },
  Invalid: record(
    {
      ok: { const: false },
      message: TEXT,
      errors: {
        oneOf: [
          { title: 'fields', type: 'object', additionalProperties: { type: 'array', items: TEXT } },
          { title: 'array', type: 'array', items: ERROR },
          { title: 'readable', type: 'string', contentMediaType: 'text/html' },
        ],
      },
    },
    { truncated: { const: true, description: 'There were more errors than the form keeps.' }, ...REMOVED },
  ),
  Problem: record({ ok: { const: false }, code: TEXT, message: TEXT }),
};

const PARAMETERS = {
  lang: {
    name: 'lang',
    in: 'query',
    description: 'The language of the messages, such as `de` or `pt-BR`. By default, Accept-Language decides.',
    schema: TEXT,
  },
  errors: {
    name: 'errors',
    in: 'query',
    description: 'Errors as messages by field, as a list of records, or as HTML.',
    schema: { type: 'string', enum: ERROR_FORMATS, default: ERROR_FORMATS[0] },
  },
};

const REFUSALS = [
  [400, 'Malformed', 'The body or the query is malformed.'],
  [408, 'Stalled', 'The body stopped arriving.'],
  [413, 'TooLarge', 'The body is over a limit.'],
  [415, 'Unsupported', "The body's type, charset or encoding is not supported."],
  [503, 'Unavailable', 'The server is busy, or a service that the form depends on is not answering.'],
] as const;

const HANDLED_RESPONSES = {
  303: { description: 'For a browser: the post was handled, and the form names a page to go to.' },
  502: {
    description: 'The data is valid, but was not delivered.',
    content: { ...json(ref('schemas', 'Problem')), ...PAGE },
  },
};

const RESPONSES = {
  Invalid: { description: 'The data breaks a rule.', content: { ...json(ref('schemas', 'Invalid')), ...PAGE } },
  ...Object.fromEntries(
    REFUSALS.map(([, name, description]) => [name, { description, content: json(ref('schemas', 'Problem')) }]),
  ),
};

/** A form's name in the few characters that a component's name may have. No two names come out the same. */
function identifier(name: string): string {
  return name.replace(/[^A-Za-z0-9-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}

/** One side of one operation as the component `name`, followed by a component for each named form within it. */
function componentsOf(name: string, plan: Plan, io: Io, partial: boolean): [string, JsonSchema][] {
  const nameOf = (form: string): string => `${name}.${identifier(form)}`;
  const conventions = {
    unicode: true,
    discriminates: true,
    pointerTo: (form: string) => pointer('schemas', nameOf(form)),
  };
  const { schema, definitions } = bundleOf(plan, io, conventions, { partial });
  return [[name, schema], ...Array.from(definitions, ([form, each]): [string, JsonSchema] => [nameOf(form), each])];
}

function schemasOf(id: string, plan: Plan): [string, JsonSchema][] {
  return [
    ...componentsOf(`${id}.post.input`, plan, 'input', false),
    ...componentsOf(`${id}.post.data`, plan, 'output', false),
    ...componentsOf(`${id}.patch.input`, plan, 'input', true),
    ...componentsOf(`${id}.patch.data`, plan, 'output', true),
  ];
}

interface Served {
  readonly name: string;
  readonly id: string;
  readonly plan: Plan;
  readonly isHandled: boolean;
}

function submission(method: 'post' | 'patch', summary: string, { id, plan, isHandled }: Served): object {
  const operationId = `${id}.${method}`;
  const types = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'];
  // Tools offer the first type, and only the last can carry a file.
  if (holdsFiles(plan)) types.reverse();
  const input = { schema: ref('schemas', `${operationId}.input`) };
  const encoding = encodingFor(jsonSchemaOf(plan, 'input'));
  const content = types.map((type) => [type, type === 'application/json' ? input : { ...input, encoding }]);
  // A handled post's data comes back without its secrets, so it fits only the schema that requires nothing.
  const valid = record(
    { ok: { const: true }, data: ref('schemas', `${id}.${isHandled ? 'patch' : method}.data`) },
    REMOVED,
  );
  return {
    operationId,
    summary,
    parameters: [ref('parameters', 'lang'), ref('parameters', 'errors')],
    requestBody: { required: true, content: Object.fromEntries(content) },
    responses: {
      200: { description: 'The cleaned data.', content: { ...json(valid), ...PAGE } },
      ...(isHandled && HANDLED_RESPONSES),
      422: ref('responses', 'Invalid'),
      ...Object.fromEntries(REFUSALS.map(([status, name]) => [status, ref('responses', name)])),
    },
  };
}

function reading(operationId: string, summary: string, content: object, parameters: readonly object[] = []): object {
  return { operationId, summary, parameters, responses: { 200: { description: `${summary}.`, content } } };
}

function routeOf(served: Served): object {
  const { name, id } = served;
  return {
    get: reading(`${id}.get`, `The form "${name}" as a page`, PAGE, [ref('parameters', 'lang')]),
    post: submission('post', `Clean and validate data with the form "${name}"`, served),
    patch: submission('patch', 'The same for only the fields that are sent, in the scenario "update"', served),
  };
}

/** Describes the service's routes for these forms, in OpenAPI 3.1. */
export function openApiDocument(forms: ReadonlyMap<string, Form>, handled: ReadonlySet<string> = new Set()): object {
  const served = Array.from(forms, ([name, form]) => ({
    name,
    id: identifier(name),
    plan: planOf(form),
    isHandled: handled.has(name),
  }));
  return {
    openapi: '3.1.0',
    info: { title: 'Forms', description: 'Sanitizes, filters and validates form data.', version: '1' },
    // Relative to this document, so it holds under any prefix, even one that only a proxy knows of.
    servers: [{ url: '.' }],
    paths: {
      '/': { get: reading('index', 'The list of forms', PAGE, [ref('parameters', 'lang')]) },
      '/healthz': { get: reading('health', 'A sign of life', json(record({ ok: { const: true } }))) },
      '/openapi.json': { get: reading('openapi', 'This document', json({ type: 'object' })) },
      ...Object.fromEntries(served.map((each) => [`/forms/${encodeURIComponent(each.name)}`, routeOf(each)])),
    },
    components: {
      schemas: { ...SHARED_SCHEMAS, ...Object.fromEntries(served.flatMap(({ id, plan }) => schemasOf(id, plan))) },
      parameters: PARAMETERS,
      responses: RESPONSES,
    },
  };
}
