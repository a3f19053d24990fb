import type { Allowances } from '../allowances.ts';
import { ckeditor } from './ckeditor.ts';
import { gutenberg } from './gutenberg.ts';
import { lexical } from './lexical.ts';
import { quill } from './quill.ts';
import { tinymce } from './tinymce.ts';
import { tiptap } from './tiptap.ts';
import { trix } from './trix.ts';

/** What each editor needs, beyond the standard allowances, to load its own text again. */
export const EDITORS: ReadonlyMap<string, Allowances> = new Map(
  Object.entries({ quill, tiptap, trix, tinymce, ckeditor, lexical, gutenberg }),
);
