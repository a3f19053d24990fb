import { type Fields, isRecord, textOf } from '../core/values.ts';
import { isFormData, nestEntries } from '../pipeline/form-data.ts';

/** The fields of what a form is filled with: an object such as `result.values`, or the FormData or URLSearchParams as typed. */
export function fieldsOf(values: unknown, maxDepth: number): Fields | undefined {
  if (isFormData(values)) return nestEntries(values, { maxDepth }) ?? {};
  return isRecord(values) ? values : undefined;
}

/** A scalar as an input holds it. Lists, objects and files have no such spelling. */
export const spelling = (value: unknown): string | undefined => (value === false ? '0' : textOf(value));

/** The spellings of a value, or of each member of a list. */
export function spellings(value: unknown): string[] {
  return [value].flat().flatMap((each) => (each === undefined || each === null ? [] : (spelling(each) ?? [])));
}
