import { readFileSync } from 'node:fs';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { defineForm } from 'gump-ts';
import { honoForm } from 'gump-ts/http';
import { Hono } from 'hono';

const definition = JSON.parse(readFileSync('signup.json', 'utf8'));

// An application would keep its members in a database, and ask it with the rule `unique`.
const emails = new Set();
const isNew = (email) => !emails.has(email) || 'That email has signed up already.';

const signup = defineForm(definition).extend({ rules: { email: [{ rule: definition.rules.email }, isNew] } });

const app = new Hono()
  .post('/signup', honoForm(signup), (c) => {
    const { name, email } = c.req.valid('form');
    emails.add(email);
    return c.json({ message: `Welcome, ${name}.` }, 201);
  })
  .use(serveStatic({ root: 'public' }));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.argv[2] ?? 3000) }, ({ port }) =>
  console.log(`Open http://127.0.0.1:${port}/`),
);
