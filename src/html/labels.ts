import { matches, type Path } from '../core/paths.ts';
import type { Language } from './language.ts';
import { formsAround, type Slot } from './slot.ts';

export const isLabelled = ({ form }: Slot, path: Path): boolean =>
  form.phrasebook.labels.some(({ pattern }) => matches(pattern, path));

/** In a named form, a label that is made from a field's name starts at that form: "Alt", not "Blocks #1 Blocks #2 Alt". */
function labelAt(slot: Slot, path: Path, language: Language): string {
  const named = [...formsAround(slot)].find(({ name, under }) => name !== '' && under.length < path.length);
  const isGiven = isLabelled(slot, path) || (typeof path.at(-1) === 'number' && isLabelled(slot, path.slice(0, -1)));
  return named === undefined || isGiven
    ? language.label(path, slot.form.phrasebook)
    : language.wordsOf(path.slice(named.under.length));
}

export function labelOf(slot: Slot, language: Language): string {
  const { path, repeats } = slot;
  return repeats === undefined || isLabelled(slot, path)
    ? labelAt(slot, path, language)
    : language.say('page_confirm', { field: labelAt(slot, repeats, language) });
}

/** What a block is: its form's title, or else its name. The rows of `form.list()` have no other name either. */
export function kindOf({ handover, form, path }: Slot, language: Language): string | undefined {
  if (!handover?.isChosen) return undefined;
  const { title } = form.plan.definition;
  if (form.name !== '') return title === undefined ? language.wordsOf([form.name]) : language.choose(title);
  return title !== undefined && path.length === 1 && typeof path[0] === 'number' ? language.choose(title) : undefined;
}

/** A field's label. A row that is a block is numbered as in an outline, "Image #2.1", and a single block says its type. */
export function captionOf(slot: Slot, language: Language): string {
  const { path, handover } = slot;
  const kind = kindOf(slot, language);
  if (kind !== undefined && typeof path.at(-1) === 'number')
    return `${kind} #${path.flatMap((key) => (typeof key === 'number' ? key + 1 : [])).join('.')}`;
  const label = labelOf(slot, language);
  return kind === undefined || handover?.step.choice.key === undefined ? label : `${label}: ${kind}`;
}
