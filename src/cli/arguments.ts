import { type ParseArgsConfig, parseArgs } from 'node:util';
import { suggestion } from '../core/names.ts';
import { UsageError } from './usage-error.ts';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** Parses a command's arguments, with a UsageError for any that it does not take. */
export function readArguments<const Known extends Options>(
  args: string[],
  options: Known,
  mostPositionals: number,
): Parsed<Known> {
  let parsed: Parsed<Known>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (fault) {
    const { message } = fault as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(
      unknown === undefined ? message : `There is no option ${unknown}.${suggestion(unknown, known)}`,
    );
  }
  const extra = parsed.positionals[mostPositionals];
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many. See gump --help.`);
  return parsed;
}

export function choice<const Word extends string>(
  flag: string,
  value: string | undefined,
  words: readonly Word[],
): Word | undefined {
  if (value === undefined || words.includes(value as Word)) return value as Word | undefined;
  throw new UsageError(`${flag} takes one of ${words.join(', ')}, but got "${value}".`);
}
