// The least that a Hono server can do with a JSON post.
import { serve } from '@hono/node-server';
import { Hono } from 'hono';

const app = new Hono().post('/forms/sign-up', async (c) => c.json(await c.req.json()));
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(`http://127.0.0.1:${port}`));
