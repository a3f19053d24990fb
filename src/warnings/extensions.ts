import { EXTENSIONS } from '../validators/files/extensions.ts';
import { isKnownExtension } from '../validators/files/types.ts';
import { about, didYouMean, type Inspection, isBuiltIn } from './finding.ts';
import { isNearName } from './nearness.ts';

function remedy(extension: string): string {
  if (extension.includes('/')) return ' For a MIME type, use "mimetypes".';
  const known = Object.values(EXTENSIONS).flatMap((each) => each.split(' '));
  const nearest = didYouMean(known.find((each) => isNearName(extension, each)));
  return `${nearest} To go by the file's name alone, use "extension".`;
}

/** An extension under `mimes` that no content can be told to be. */
export const unknownExtensions: Inspection = ({ source }) =>
  source.drafts.all
    .flatMap((draft) => draft.steps)
    .filter((use) => use.canonical === 'mimes' && isBuiltIn(use))
    .flatMap((use) =>
      ((use.parsed?.values ?? []) as string[])
        .filter((extension) => !isKnownExtension(extension))
        .map((extension) =>
          about(use, `"${extension}" is not a known extension, so no file passes as one.${remedy(extension)}`),
        ),
    );
