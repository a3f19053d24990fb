import { formStyles, type RenderFormOptions, renderForm } from 'gump-ts/html';
import { html, raw } from 'hono/html';
import type { SavedPost } from './db.ts';
import { postForm } from './form.ts';

const page = (title: string, content: unknown) => html`<!doctype html>
  <meta name="viewport" content="width=device-width">
  <title>${title}</title>
  <link rel="stylesheet" href="/quill.snow.css">
  <style>
    body { max-width: 40rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui }
    img { max-width: 100% }
    .ql-editor { min-height: 10rem; font: 1rem/1.5 system-ui }
    article.ql-editor { padding: 0 }
    ${raw(formStyles)}
  </style>
  <nav><a href="/?lang=en">English</a> · <a href="/?lang=de">Deutsch</a></nav>
  <h1>${title}</h1>
  ${content}`;

const english = { title: 'New post', unsaved: 'Not saved yet. Check the post, and send it again.' };
const german = { title: 'Neuer Beitrag', unsaved: 'Noch nicht gespeichert. Bitte prüfen und erneut senden.' };

export function formPage(options: RenderFormOptions) {
  const { title, unsaved } = options.lang === 'de' ? german : english;
  return page(
    title,
    html`${options.values && html`<p role="status">${unsaved}</p>`}
      ${raw(renderForm(postForm, options))}
      <script src="/quill.js"></script>
      <script type="module" src="/editor.js"></script>`,
  );
}

export const postPage = ({ slug, title, body, tags, cover }: SavedPost) =>
  page(
    title,
    html`<p>${tags}</p>
      ${cover && html`<img src="/posts/${slug}/cover" alt="">`}
      <div class="ql-snow"><article class="ql-editor">${raw(body)}</article></div>`,
  );
