import { createServer, type Server } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { TestContext } from 'node:test';
import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { createService, expressForm, fastifyForm, honoForm } from '../../src/http/index.ts';
import { listenOn } from './loopback.ts';

const ROUTE = '/forms/form';

function serviceOf(form, options, handler) {
  return createService({ form }, { ...options, handle: async (data) => new Response(await handler(data)) });
}

/** Each makes a server that gives a form's data to `handler`, and answers with the text or stream that it returns. */
const MAKERS = {
  'the service': (form, options, handler) => createAdaptorServer({ fetch: serviceOf(form, options, handler) }),
  'the service, mounted': (form, options, handler) =>
    createAdaptorServer(new Hono().mount('/', serviceOf(form, options, handler))),
  Express: (form, options, handler) =>
    createServer(
      express()
        .post(ROUTE, expressForm(form, options), async (req, res) =>
          pipeline(Readable.from(await handler(req.body)), res),
        )
        .use((_fault, _req, res, _next) => res.sendStatus(500)),
    ),
  async Fastify(form, options, handler) {
    const app = Fastify().post(ROUTE, fastifyForm(form, options), async (request) => handler(request.body));
    await app.ready();
    return app.server;
  },
  Hono: (form, options, handler) =>
    createAdaptorServer(
      new Hono()
        .onError((_fault, c) => c.body(null, 500))
        .post(ROUTE, honoForm(form, options), async (c) => c.body(await handler(c.req.valid('form')))),
    ),
};

/** Every way to put a form on a Node server, each as a function that starts one until the test ends. */
export const SERVERS = Object.entries(MAKERS).map(([name, make]) => {
  async function start(t: TestContext, form, options = {}, handler = (_data) => 'handled') {
    const server: Server = await make(form, { onError() {}, ...options }, handler);
    return { server, url: (await listenOn(t, server)) + ROUTE };
  }
  return [name, start] as const;
});
