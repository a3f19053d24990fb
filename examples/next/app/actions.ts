'use server';

import { defineForm } from 'gump-ts';

const post = defineForm({
  filters: { title: 'trim', slug: 'slug', body: 'html' },
  rules: {
    title: 'required|max_len,120',
    slug: 'required|url_slug',
    body: 'required',
    picture: 'image|max_file_size,512',
  },
});

/** What the page gets back. Only plain data reaches a client component, so an `ErrorBag` cannot be part of it. */
export interface PostState {
  errors?: Record<string, string[]>;
  /** React empties a form after its action, so what was typed goes back with the errors. */
  typed?: Record<string, string>;
  saved?: { title: string; slug: string; body: string; picture?: string };
}

function textsOf(formData: FormData, names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, String(formData.get(name) ?? '')]));
}

export async function savePost(_previous: PostState, formData: FormData): Promise<PostState> {
  const result = await post.runAsync(formData);
  if (!result.ok) return { errors: result.errors.byField(), typed: textsOf(formData, ['title', 'slug', 'body']) };

  // An application would store the post here.
  const { picture, ...texts } = result.data;
  return { saved: { ...texts, picture: picture?.name } };
}
