import { readFileSync } from 'node:fs';
import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { quote, WayfinderError } from '../core/diagnostic.ts';
import { printable } from '../core/escape.ts';
import { suggest } from '../core/nearest.ts';
import { prettyProblems } from './problems.ts';

/** One subcommand of `wayfinder`. It resolves to the exit status. */
export type Command = (args: string[]) => Promise<number>;

export const EXIT = { ok: 0, badContent: 1, wrongCall: 2 } as const;

/** The package's name and version, as `--version` prints them. */
export function versionLine(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  return `${name} ${version}`;
}

/** The command was called wrongly, as opposed to its input being wrong. */
export class UsageError extends Error {}

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

/** Gives a command its flags, its `--help` and the exit status of each kind of failure. */
export function defineCommand<const Options extends ParseArgsOptionsConfig>(definition: {
  name: string;
  help: string;
  options: Options;
  run(parsed: Parsed<Options>): Promise<number>;
}): Command {
  const { name, help, options, run } = definition;
  return async (args) => {
    if (args.includes('--help') || args.includes('-h')) {
      console.log(help);
      return EXIT.ok;
    }
    try {
      return await run(parse(args, options));
    } catch (error) {
      if (error instanceof WayfinderError) {
        console.error(prettyProblems(error.diagnostics, process.stderr));
        return EXIT.badContent;
      }
      const isSystem = error instanceof Error && 'syscall' in error;
      if (!isSystem && !(error instanceof UsageError)) throw error;
      console.error(printable(error.message));
      if (isSystem) return EXIT.badContent;
      console.error(`See "wayfinder ${name} --help".`);
      return EXIT.wrongCall;
    }
  };
}

function parse<Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
): Parsed<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    const flags = Object.keys(options).map((flag) => `--${flag}`);
    throw new UsageError(
      unknown
        ? `Unknown option ${quote(unknown)}. ${suggest(unknown, flags)}`
        : message.split('\n')[0],
    );
  }
}

export function oneOf<Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === value);
  if (choice) return choice;
  const found =
    value === undefined ? `${flag} is missing.` : `${quote(value)} is not valid for ${flag}.`;
  throw new UsageError(`${found} ${suggest(value ?? '', choices)}`);
}

export function onlyFile([file, ...others]: string[]): string {
  if (file === undefined || others.length > 0) throw new UsageError('Name exactly one file.');
  return file;
}
