import { defineForm, type Infer } from 'gump-ts';

export const postForm = defineForm({
  filters: {
    title: 'squish',
    slug: 'slug',
    body: 'html,editor=quill',
    tags: 'split',
    'tags.*': 'lower_case',
  },
  rules: {
    title: 'required|max_len,120',
    slug: 'required|max_len,80|unique,posts',
    body: 'required|max_text_len,20000',
    tags: 'max_items,5',
    'tags.*': 'required|max_len,30|distinct',
    cover: 'image|max_file_size,2048',
  },
  labels: {
    title: { en: 'Title', de: 'Titel' },
    slug: { en: 'Slug', de: 'Kurzname' },
    body: { en: 'Text', de: 'Text' },
    tags: { en: 'Tags', de: 'Schlagwörter' },
    cover: { en: 'Cover image', de: 'Titelbild' },
  },
  inputs: {
    tags: { hint: { en: 'Up to five, with commas between them.', de: 'Bis zu fünf, durch Kommas getrennt.' } },
  },
});

export type Post = Infer<typeof postForm>;
