import { once } from 'node:events';
import { DefinitionError } from '../core/errors.ts';
import { ERROR_FORMATS, type ErrorFormat, formatErrors } from '../messages/error-formats.ts';
import type { Result } from '../pipeline/form.ts';
import { checkLanguage } from '../plan/settings.ts';
import { choice, readArguments } from './arguments.ts';
import { aboutFile, readJson } from './files.ts';
import { FORMATS, type Line, openInput } from './input.ts';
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

type Judge = (input: unknown) => Promise<Result>;

async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}

async function runDocument(document: unknown, judge: Judge, format: ErrorFormat): Promise<number> {
  const result = await judge(document);
  const output = result.ok ? result.data : formatErrors(result.errors, format);
  await print(typeof output === 'string' ? output : JSON.stringify(output, null, 2));
  return result.ok ? 0 : 1;
}

/** A line that is not JSON gets a result too, so that the lines after it are not lost. The worst status wins. */
async function runLines(lines: AsyncIterable<Line>, name: string, judge: Judge, format: ErrorFormat): Promise<number> {
  let status = 0;
  for await (const { number: line, text } of lines) {
    try {
      const { ok, data, errors } = await judge(readJson(text, name, line));
      await print(JSON.stringify(ok ? { ok, data } : { ok, line, errors: formatErrors(errors, format) }));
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
  const lang = flags.lang === undefined ? undefined : checkLanguage(flags.lang);
  const options = { lang, on: flags.on, partial: flags.partial, services: commandServices(form) };
  const judge: Judge = (input) => form.runAsync(input, options);

  const input = await openInput(inputPath, inputFormat, flags.charset);
  try {
    return await ('lines' in input
      ? runLines(input.lines, input.name, judge, errorFormat)
      : runDocument(input.document, judge, errorFormat));
  } catch (fault) {
    throw fault instanceof DefinitionError ? aboutFile(formPath, fault) : fault;
  }
}
