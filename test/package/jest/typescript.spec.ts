import { defineForm, type Infer } from 'gump-ts';
import { renderForm } from 'gump-ts/html';

const post = defineForm({
  filters: { slug: 'slug', body: 'html' },
  rules: { slug: 'required|url_slug', body: 'required', status: 'required|contains,draft;live', picture: 'image' },
});
const untidy = { slug: 'Crème brûlée', body: '<p onclick="x()">Hi</p>', status: 'live' };

test('a form cleans a post, and gives typed data', async () => {
  const data: Infer<typeof post> = await post.parseAsync(untidy);
  const status: 'draft' | 'live' = data.status;
  expect([data.slug, data.body, status]).toEqual(['creme-brulee', '<p>Hi</p>', 'live']);
});

test('a file rule reads the content', async () => {
  const { errors } = await post.runAsync({ ...untidy, picture: new File(['<?php echo 1;'], 'dot.png') });
  expect(errors.has('picture', 'image')).toBe(true);
});

test('a second entry point resolves', () => expect(renderForm(post)).toContain('name="slug"'));
