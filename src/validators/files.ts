import { count, flags, listOf, number, oneOf, optional, param } from '../core/params.ts';
import { type Facts, type Failure, type Site, type Test, type Verdict, validator } from '../core/rule.ts';
import { withScope } from '../core/scope.ts';
import { type FileHead, isFile } from '../uploads/recognize.ts';
import { fileHead, Upload } from '../uploads/upload.ts';
import { inspect } from './files/content.ts';
import { type Content, isOfType, typesOfExtension } from './files/types.ts';

const NO_FILE: Failure = { message: 'file' };

/** A file that arrived whole. Under loose shapes a bare record counts, though its content is never opened. */
function received(value: unknown, { strict }: Site): FileHead | undefined {
  const head = strict && !isFile(value) ? undefined : fileHead(value);
  return head?.failed === false ? head : undefined;
}

function byHead(site: Site, test: (file: FileHead) => boolean): (value: unknown) => Verdict {
  return (value) => {
    const file = received(value, site);
    return file === undefined ? NO_FILE : test(file);
  };
}

function byContent(site: Site, test: (content: Content) => Verdict): Test {
  return withScope(async (value, { run }) => {
    if (!isFile(value) || received(value, site) === undefined) return NO_FILE;
    return test(await run.memo(value, async () => inspect(value instanceof Upload ? await value.blob() : value)));
  });
}

function byType(site: Site, wanted: readonly string[]): Test {
  return byContent(site, (content) => wanted.some((type) => isOfType(content, type)));
}

interface FileFacts extends Facts {
  /** The MIME types that the field's `mimes` or `mimetypes` lists. */
  readonly listedTypes?: readonly string[];
}

const extension = param(
  'a file extension, such as png',
  (written) => written.trim().toLowerCase().replace(/^\./, '') || undefined,
);
const mimeType = param('a MIME type, such as image/png or image/*', (written) =>
  /^[^/]+\/[^/]+$/.test(written) ? written.trim().toLowerCase() : undefined,
);

const RASTER_FORMATS = ['jpeg', 'png', 'gif', 'bmp', 'webp', 'avif'];

type Measure = (width: number, height: number, limit: number) => boolean;

/** A ratio is met to within a pixel, since 3/2 rarely divides evenly. */
const MEASURES = {
  width: (width, _, limit) => width === limit,
  min_width: (width, _, limit) => width >= limit,
  max_width: (width, _, limit) => width <= limit,
  height: (_, height, limit) => height === limit,
  min_height: (_, height, limit) => height >= limit,
  max_height: (_, height, limit) => height <= limit,
  ratio: (width, height, limit) => Math.abs(limit - width / height) <= 1 / (Math.max(width, height) + 1),
  min_ratio: (width, height, limit) => width / height >= limit,
  max_ratio: (width, height, limit) => width / height <= limit,
} satisfies Record<string, Measure>;

const measureName = oneOf(...(Object.keys(MEASURES) as (keyof typeof MEASURES)[]));

const dimension = param('a limit, such as max_width=800 or ratio=3/2', (written) => {
  const [, name, amount, divisor = '1'] = /^([^=]+)=\s*([\d.]+)(?:\/([\d.]+))?\s*$/.exec(written) ?? [];
  const limit = Number(amount) / Number(divisor);
  return Number.isFinite(limit) ? { name: measureName.read(name), limit } : undefined;
});

const aboutFile = { accepts: 'value', gives: 'file' } as const;
const aboutContent = { ...aboutFile, waits: true } as const;

export const fileRules = {
  required_file: validator({
    ...aboutFile,
    summary: 'A file must be uploaded, or a list of one or more. A parameter is allowed, and ignored.',
    params: { input: optional(extension) },
    accepts: 'whole',
    implicit: true,
    presence: 'required',
    message: 'file',
    test(_, site) {
      const isReceived = (value: unknown): boolean => received(value, site) !== undefined;
      return (value) => (Array.isArray(value) ? value.length > 0 && value.every(isReceived) : isReceived(value));
    },
  }),
  file: validator({
    ...aboutFile,
    summary: 'A file that arrived whole.',
    aliases: ['upload'],
    test: (_, site) => byHead(site, () => true),
  }),
  extension: validator({
    summary: 'The name of a file, or a text, ends in one of the extensions, in any case. The content is not looked at.',
    aliases: ['extensions'],
    example: 'png;jpg',
    params: { values: listOf(extension) },
    accepts: 'value',
    gives: 'file-or-text',
    message: 'mimes',
    facts: ({ values }) => ({ accept: values.map((each) => `.${each}`) }),
    test({ values }, site) {
      const isNamedSo = (name: string): boolean => values.some((each) => name.toLowerCase().endsWith(`.${each}`));
      const isFileNamedSo = byHead(site, (file) => isNamedSo(file.name));
      return (value) => (typeof value === 'string' ? isNamedSo(value) : isFileNamedSo(value));
    },
  }),
  max_file_size: validator({
    ...aboutFile,
    summary: 'A file of at most `max` kilobytes of 1,024 bytes.',
    example: '2048',
    params: { max: number },
    message: 'max_kilobytes',
    test: ({ max }, site) => byHead(site, ({ size }) => size <= max.nearest * 1024),
  }),
  file_bytes: validator({
    ...aboutFile,
    summary: 'A file of at least `min` bytes, and at most `max`.',
    example: '1;10000',
    params: { min: count, max: optional(count) },
    test({ min, max = Number.POSITIVE_INFINITY }, site) {
      return (value) => {
        const size = received(value, site)?.size;
        if (size === undefined) return NO_FILE;
        return size < min ? { message: 'min_bytes' } : size <= max;
      };
    },
    message: 'max_bytes',
  }),

  mimes: validator({
    ...aboutContent,
    summary: "A file whose content is of one of the extensions' types.",
    example: 'pdf;docx',
    params: { values: listOf(extension) },
    facts: ({ values }): FileFacts => ({
      accept: values.map((each) => `.${each}`),
      listedTypes: values.flatMap(typesOfExtension),
    }),
    test: ({ values }, site) => byType(site, values.flatMap(typesOfExtension)),
  }),
  mimetypes: validator({
    ...aboutContent,
    summary: 'A file whose content is of one of the MIME types. `image/*` is any image but SVG.',
    aliases: ['mime_type'],
    example: 'application/pdf',
    params: { values: listOf(mimeType) },
    message: 'mimes',
    facts: ({ values }): FileFacts => ({ accept: values, listedTypes: values }),
    test: ({ values }, site) => byType(site, values),
  }),
  image: validator({
    ...aboutContent,
    summary: `A whole image: ${RASTER_FORMATS.join(', ')}, or another that \`mimes\` lists, such as heic. SVG can carry scripts, and passes only with \`allow_svg\`.`,
    params: { options: flags('allow_svg') },
    facts: () => ({ accept: ['image/*'] }),
    test({ options }, site) {
      const formats = options.includes('allow_svg') ? [...RASTER_FORMATS, 'svg'] : RASTER_FORMATS;
      const { listedTypes = [] }: FileFacts = site.profile;
      return byContent(site, ({ image, types }) => {
        if (image === undefined) return false;
        const isListed = image.format !== 'svg' && types.some((type) => listedTypes.includes(type));
        return isListed || formats.includes(image.format);
      });
    },
  }),
  dimensions: validator({
    ...aboutContent,
    summary: `An image within the limits: ${Object.keys(MEASURES).join(', ')}.`,
    example: 'min_width=100;ratio=3/2',
    params: { limits: listOf(dimension) },
    test: ({ limits }, site) =>
      byContent(site, ({ image }) => {
        const { width, height } = image ?? {};
        if (width === undefined || height === undefined) return { message: 'image' };
        return limits.every(({ name, limit }) => MEASURES[name](width, height, limit));
      }),
  }),
};
