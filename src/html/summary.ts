import type { ErrorItem } from '../messages/error-bag.ts';
import { captionOf, isLabelled } from './labels.ts';
import { type Content, element, type Html } from './markup.ts';
import type { Sheet } from './sheet.ts';
import type { Slot } from './slot.ts';

/** A given label is the same in every row, so away from its field a message needs the row's caption before it. */
function rowCaption(sheet: Sheet, field: Slot): Content {
  const { path } = field;
  const end = path.slice(0, -1).findLastIndex((key) => typeof key === 'number') + 1;
  const row = isLabelled(field, path) ? sheet.drawnAt(path.slice(0, end)) : undefined;
  return row && [sheet.language.isolate(captionOf(row, sheet.language)), ': '];
}

function drawItem(sheet: Sheet, { path, message }: ErrorItem): Html {
  const [field, text] = [sheet.drawnAt(path), sheet.language.isolate(message)];
  const link = field && element('a', { href: `#${sheet.id(field.path)}` }, rowCaption(sheet, field), text);
  return element('li', {}, link ?? text);
}

/** Every error, linked to its field if that can be seen. The fields must have been drawn. */
export function errorSummary(sheet: Sheet): Content {
  const { errors, language } = sheet;
  if (errors.length === 0) return undefined;
  const items = errors.map((error) => drawItem(sheet, error));
  return element(
    'div',
    { class: 'gump-summary', role: 'alert', tabindex: -1, autofocus: true },
    element('h2', {}, language.say('page_summary', { count: errors.length })),
    element('ul', {}, items),
  );
}
