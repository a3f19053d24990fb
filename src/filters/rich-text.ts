import { filter } from '../core/filter.ts';
import { listOf, text } from '../core/params.ts';
import { basicTags, richText } from '../markup/rich-text/clean.ts';
import libraries from '../platform/libraries/he.cjs';

/** The filters of markup that load a library. */
export const richTextFilters = {
  html: filter({
    summary:
      "Keeps what a CMS editor produces, and makes an empty editor's markup `''`. Options change what is allowed.",
    params: { options: listOf(text, 0) },
    markup: 'cleans',
    refuses: true,
    apply({ options }, { htmlDepth }) {
      const clean = richText(options);
      return (value) => clean(value, htmlDepth);
    },
  }),
  basic_tags: filter({
    summary: "Keeps GUMP's short list of tags, with safe attributes only.",
    markup: 'cleans',
    refuses: true,
    apply:
      (_, { htmlDepth }) =>
      (value) =>
        basicTags(value, htmlDepth),
  }),
  html_entity_decode: filter({
    summary: 'Decodes entities.',
    // A name needs its semicolon, or the `&copy=2` of a URL would become a sign.
    apply: () => (value) =>
      value.replace(/&#?\w{1,32};/g, (entity) => libraries.he().decode(entity, { isAttributeValue: true })),
  }),
};
