import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { readBody } from 'gump-ts/http';
import { Hono } from 'hono';
import { csrf } from 'hono/csrf';
import { languageDetector } from 'hono/language';
import { findPost, savePost, services } from './db.ts';
import { postForm } from './form.ts';
import { formPage, postPage } from './pages.ts';

const app = new Hono();
app.use(csrf(), languageDetector({ supportedLanguages: ['en', 'de'], fallbackLanguage: 'en', caches: false }));

app.get('/', (c) => c.html(formPage({ lang: c.get('language') })));

app.post('/', async (c) => {
  const lang = c.get('language');
  const result = await postForm.runAsync(await readBody(c.req.raw), { lang, services });
  if (!result.ok || result.removed.length > 0) {
    const { values, errors, removed } = result;
    return c.html(formPage({ lang, values, errors, removed }), 422);
  }
  await savePost(result.data);
  return c.redirect(`/posts/${result.data.slug}`, 303);
});

app.get('/posts/:slug', (c) => {
  const post = findPost(c.req.param('slug'));
  return post ? c.html(postPage(post)) : c.notFound();
});

app.get('/posts/:slug/cover', (c) => {
  const cover = findPost(c.req.param('slug'))?.cover;
  return cover ? c.body(cover, 200, { 'Content-Type': 'application/octet-stream' }) : c.notFound();
});

app.get('/*', serveStatic({ root: 'public' }), serveStatic({ root: 'node_modules/quill/dist' }));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) =>
  console.log(`Open http://127.0.0.1:${port}/`),
);
