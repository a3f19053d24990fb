#!/usr/bin/env node
import { createRequire } from 'node:module';
import { suggestion } from '../core/names.ts';
import { UsageError } from './usage-error.ts';

const HELP = `gump: sanitize, filter and validate form data

gump run FORM [INPUT|-]       Print the cleaned data (exit 0) or the errors (exit 1).
                              FORM is a JSON definition or a JavaScript module.
                              INPUT is JSON, JSON Lines or a URL-encoded body.
  --errors fields|array|readable
  --lang CODE                 The language of the messages, such as de or pt-BR.
  --on SCENARIO               Also run the rules of a scenario, such as update.
  --partial                   Judge only the fields that are present.
  --format json|jsonl|urlencoded
  --charset NAME              The input's encoding, if it is not UTF-8 or UTF-16.

gump serve DIR                Serve each form in DIR over HTTP.
  --port N                    By default PORT, or 3000.
  --host H                    By default HOST, or 127.0.0.1.
  --cors ORIGIN               Let pages of this origin call it. Repeat for more.
  --forward URL               Send each valid post on. {form} is the form's name.
                              GUMP_FORWARD_SECRET, if it is set, signs them.
  --forward-header NAME       Send this header of the client's too. Repeat for more.
  --quiet                     Do not log each request.
  --max-text-bytes N, --max-file-bytes N, --max-total-bytes N, --max-files N,
  --max-values N, --max-depth N, --max-stall-ms N
                              The limits on a request's body.
  --max-memory-bytes N        The limit on all the bodies in memory at once.

gump check FORM...            Print the warnings (exit 1) and errors (exit 2) of
                              each form, or of each form in a folder.
gump rules [WORD...]          List the rules and filters, or search them.
gump --help | --version

Exit status 2 means that the call, a definition or a file is wrong.`;

/** Each is loaded when it is called, so that `gump run` does not wait for a web server to load. */
const COMMANDS = new Map<string, (args: string[]) => Promise<number>>([
  ['run', async (args) => (await import('./run.ts')).run(args)],
  ['serve', async (args) => (await import('./serve.ts')).serve(args)],
  ['check', async (args) => (await import('./check.ts')).check(args)],
  ['rules', async (args) => (await import('./rules.ts')).rules(args)],
]);

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) throw new UsageError(`Name a command.\n\n${HELP}`);
  const asksForHelp = name === 'help' || args.includes('--help') || args.includes('-h');
  if (asksForHelp || name === '--version' || name === '-v') {
    console.log(asksForHelp ? HELP : createRequire(import.meta.url)('gump-ts/package.json').version);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (command === undefined) throw new UsageError(`There is no command "${name}".${suggestion(name, COMMANDS.keys())}`);
  return command(rest);
}

function fail(fault: unknown): number {
  console.error(`gump: ${fault instanceof Error ? fault.message : fault}`);
  return 2;
}

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on('error', (fault: NodeJS.ErrnoException) => process.exit(fault.code === 'EPIPE' ? 0 : fail(fault)));
process.exitCode = await main(process.argv.slice(2)).catch(fail);
