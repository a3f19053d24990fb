// Compiled by types.test.ts, and never run.
import type { IncomingMessage, ServerResponse } from 'node:http';
import Fastify, { type FastifyRequest } from 'fastify';
import { Hono } from 'hono';
import {
  createService,
  deferContinue,
  expressForm,
  fastifyForm,
  forward,
  type Handle,
  honoForm,
  removedFrom,
  type ServiceOptions,
} from '../../src/http/index.ts';
import { defineForm, type Infer, type Result } from '../../src/index.ts';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Found>(value: Found): { is<Expected>(proof: Same<Found, Expected>): void };
declare function compiles<Given, Wanted>(answer: [Given] extends [Wanted] ? true : false): void;

const note = defineForm({ rules: { title: 'required', stars: 'required|integer' } });
type Note = Infer<typeof note>;

/** The way that Express's own types tie a route's handlers together. */
declare function route<Body = unknown>(
  ...handlers: ((request: IncomingMessage & { body: Body }, response: ServerResponse, next: () => void) => unknown)[]
): void;

route(expressForm(note), (request) => typeOf(request.body.stars).is<number>(true));
route(expressForm(note, { partial: true }), (request) => typeOf(request.body.stars).is<number | undefined>(true));
route(expressForm(note), (request) => typeOf(removedFrom(request)).is<Result['removed']>(true));

const fastify = Fastify();
fastify.post<{ Body: Note }>('/', fastifyForm(note), (request) => typeOf(request.body.stars).is<number>(true));
fastify.post('/', fastifyForm(note, { context: (request: FastifyRequest) => request.ip }), (request) => request.body);
fastify.post('/', fastifyForm(note), (request) => removedFrom(request).map(({ field }) => field satisfies string));
compiles<typeof note, Parameters<typeof fastifyForm<Note, Note>>[0]>(true);
compiles<typeof note, Parameters<typeof fastifyForm<Note, { stars: string }>>[0]>(false);
compiles<typeof note, Parameters<typeof fastifyForm<Note, Note, unknown, true>>[0]>(false);

new Hono()
  .post('/', honoForm(note), (c) => c.json(c.req.valid('form').stars satisfies number))
  .put('/', honoForm(note), (c) => c.json(removedFrom(c).map(({ what }) => what satisfies string)))
  .patch('/', honoForm(note, { partial: true }), (c) => {
    typeOf(c.req.valid('form').stars).is<number | undefined>(true);
    return c.body(null);
  })
  .mount('/api', createService({ note }));

const tag = defineForm({ rules: { name: 'required' } });
createService({ note }, { handle: (data) => typeOf(data.stars).is<number>(true) });
createService(
  { note, tag },
  { handle: { note: (data) => typeOf(data).is<Note>(true), tag: forward('http://localhost') } },
);
createService({ note, tag }, { handle: forward('http://localhost') });

const anyHandle: Handle = (data) => data.title;
const anyOptions: ServiceOptions = { handle: anyHandle, limits: { memoryBytes: 1 } };
createService({ note, tag }, anyOptions);
createService(Object.fromEntries([['note', note]]), anyOptions);
deferContinue(fastify.server);
