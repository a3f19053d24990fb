import { once } from 'node:events';
import { DefinitionError } from '../core/errors.ts';
import { ERROR_FORMATS, type ErrorFormat, formatErrors } from '../messages/error-formats.ts';
import { languages } from '../messages/languages.ts';
import { noticesOf } from '../messages/notices.ts';
import type { Result } from '../pipeline/form.ts';
import type { Removal } from '../pipeline/removals.ts';
import { planOf } from '../plan/plan.ts';
import { choice, readArguments } from './arguments.ts';
import { aboutFile, readJson } from './files.ts';
import { FORMATS, type Line, openInput, textIn } from './input.ts';
import { commandServices, loadForm } from './load.ts';
import { UsageError } from './usage-error.ts';

const OPTIONS = {
  errors: { type: 'string' },
  lang: { type: 'string' },
  on: { type: 'string' },
  partial: { type: 'boolean' },
  format: { type: 'string' },
  charset: { type: 'string' },
} as const;

/** `place` is where the input is, for saying what was taken out of it. */
type Judge = (input: unknown, place: string) => Promise<Result>;

async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}

function byField(removed: readonly Removal[]): Map<string, Removal[]> {
  const fields = new Map<string, Removal[]>();
  for (const each of removed) if (!fields.get(each.field)?.push(each)) fields.set(each.field, [each]);
  return fields;
}

/** The input chooses the names of fields and tags, and must not be able to steer a terminal with them. */
const printable = (line: string): string => line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');

async function runDocument(document: unknown, name: string, judge: Judge, format: ErrorFormat): Promise<number> {
  const result = await judge(document, name);
  const output = result.ok ? result.data : formatErrors(result.errors, format);
  await print(typeof output === 'string' ? output : JSON.stringify(output, null, 2));
  return result.ok ? 0 : 1;
}

/** A line that is not JSON, or not even text, gets a result too, so that the lines after it are not lost. The worst status wins. */
async function runLines(lines: AsyncIterable<Line>, name: string, judge: Judge, format: ErrorFormat): Promise<number> {
  let status = 0;
  for await (const each of lines) {
    const line = each.number;
    try {
      const { ok, data, errors, removed } = await judge(readJson(textIn(each), name, line), `${name}, line ${line}`);
      const answer = ok ? { ok, data } : { ok, line, errors: formatErrors(errors, format) };
      await print(JSON.stringify(removed.length > 0 ? { ...answer, removed } : answer));
      if (!ok) status ||= 1;
    } catch (fault) {
      if (!(fault instanceof UsageError)) throw fault;
      console.error(`gump: ${fault.message}`);
      await print(JSON.stringify({ ok: false, line, message: fault.message }));
      status = 2;
    }
  }
  return status;
}

/** `gump run FORM [INPUT]`. Gives the exit status. */
export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = readArguments(args, OPTIONS, 2);
  const [formPath, inputPath = '-'] = positionals;
  if (formPath === undefined) throw new UsageError('Name a form, as in: gump run FORM.json INPUT.json');
  if (positionals.length === 1 && process.stdin.isTTY) throw new UsageError('Name an input file, or pipe one in.');
  const errorFormat = choice('--errors', flags.errors, ERROR_FORMATS) ?? 'fields';
  const inputFormat = choice('--format', flags.format, FORMATS);

  // The form comes first, because a module may add the language.
  const form = await loadForm(formPath);
  const lang = flags.lang === undefined ? undefined : languages.check(flags.lang);
  const options = { lang, on: flags.on, partial: flags.partial, services: commandServices(form) };
  const { phrasebook } = planOf(form);
  const judge: Judge = async (input, place) => {
    const result = await form.runAsync(input, options);
    for (const [field, losses] of byField(result.removed)) {
      for (const notice of noticesOf(losses, phrasebook, lang ?? phrasebook.lang))
        console.error(printable(`gump: ${place}: ${field}: ${notice}`));
    }
    return result;
  };

  const input = await openInput(inputPath, inputFormat, flags.charset);
  try {
    return await ('lines' in input
      ? runLines(input.lines, input.name, judge, errorFormat)
      : runDocument(input.document, input.name, judge, errorFormat));
  } catch (fault) {
    throw fault instanceof DefinitionError ? aboutFile(formPath, fault) : fault;
  }
}
