import { formatPath } from '../core/paths.ts';
import { escapeHtml } from '../markup/escape.ts';
import { piecesToHtml } from '../messages/error-bag.ts';
import { type LabelMap, type MessageMap, readLabels, readMessages } from '../messages/overrides.ts';
import { Phrasebook } from '../messages/phrasebook.ts';
import { type Piece, plainText } from '../messages/template.ts';
import type { Text } from '../messages/texts.ts';
import type { Run } from '../pipeline/run.ts';
import { sharedRegistry } from '../plan/registry.ts';

/** An error as GUMP records it. */
export interface GumpError {
  readonly field: string;
  readonly value: unknown;
  readonly rule: string;
  readonly params: readonly unknown[];
}

/** What `Gump.setFieldName` and `Gump.setErrorMessage` fill. Only the class sees these. */
const classLabels = new Map<string, Text>();
const classMessages = new Map<string, Text>();

/** A bad entry is refused now, since once stored it would break the errors of every later run. */
export function setClassLabels(labels: LabelMap): void {
  readLabels(labels);
  for (const [field, label] of Object.entries(labels)) classLabels.set(field, label);
}

export function setClassMessages(messages: Readonly<Record<string, Text>>): void {
  readMessages(messages, { naming: 'title' });
  for (const [rule, message] of Object.entries(messages)) classMessages.set(rule, message);
}

/** An instance's own words, which beat the class's. */
export interface Words {
  readonly lang: string;
  readonly labels: LabelMap;
  readonly messages: MessageMap;
}

export function recordsOf(run: Run | undefined): GumpError[] {
  return (run?.issues ?? []).map(({ path, value, complaint: { rule, params } }) => ({
    field: formatPath(path),
    value,
    rule,
    params: [...params],
  }));
}

/** As in GUMP, errors are put into words when they are asked for, with the labels and messages of that moment. */
function messagesOf(run: Run | undefined, { lang, labels, messages }: Words): Piece[][] {
  if (run === undefined) return [];
  const { wording } = run.plan.settings.dialect;
  // A user's rule such as `is_even` must not be taken for a language.
  const failedRules = new Set(run.issues.map(({ complaint }) => complaint.rule));
  const isRule = (name: string): boolean => failedRules.has(name) || sharedRegistry.validators.has(name);
  const phrasebook = new Phrasebook(
    run.plan.phrasebook.languages,
    lang,
    [labels, Object.fromEntries(classLabels)].flatMap(readLabels),
    [messages, Object.fromEntries(classMessages)].flatMap((each) => readMessages(each, wording, isRule)),
  ).including(run.plan.phrasebook, []);
  return run.issues.map((issue) => phrasebook.pieces(issue, lang));
}

/** The first message of each field. */
export function textByField(run: Run | undefined, words: Words): Record<string, string> {
  const [records, firsts] = [recordsOf(run), new Map<string, string>()];
  messagesOf(run, words).forEach((pieces, i) => {
    const { field } = records[i] as GumpError;
    if (!firsts.has(field)) firsts.set(field, plainText(pieces));
  });
  return Object.fromEntries(firsts);
}

export function htmlList(run: Run | undefined, words: Words, fieldClass?: string): string[] {
  return messagesOf(run, words).map((pieces) => piecesToHtml(pieces, fieldClass));
}

export function htmlText(list: readonly string[], errorClass = 'gump-error-message'): string {
  return list.map((html) => `<span class="${escapeHtml(errorClass)}">${html}</span>`).join('');
}
