#!/usr/bin/env node
import { enableCompileCache } from 'node:module';
import { quote } from '../core/diagnostic.ts';
import { printable } from '../core/escape.ts';
import { suggest } from '../core/nearest.ts';
import { EXIT, versionLine, type Command } from './command.ts';

// Each command loads only when it is called, which keeps start-up short.
const COMMANDS: Record<string, { summary: string; load(): Promise<{ default: Command }> }> = {
  check: { summary: 'Check fences, data files and wikilinks', load: () => import('./check.ts') },
  walk: { summary: 'Answer a tree or a selector in the terminal', load: () => import('./walk.ts') },
  export: {
    summary: 'Print a tree or a hierarchy in another format',
    load: () => import('./export.ts'),
  },
  obsidian: { summary: 'Convert an Obsidian vault', load: () => import('./obsidian.ts') },
};

const HELP = `Usage: wayfinder <command> [options]

Commands:
${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  .join('\n')}

Options:
  -h, --help     Print this help
  -v, --version  Print the version

Example: wayfinder check --help`;

async function main([name, ...args]: string[]): Promise<number> {
  if (name === '--help' || name === '-h') {
    console.log(HELP);
    return EXIT.ok;
  }
  if (name === '--version' || name === '-v') {
    console.log(versionLine());
    return EXIT.ok;
  }
  const command = name && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (command) return (await command.load()).default(args);
  const hint = suggest(name ?? '', Object.keys(COMMANDS));
  console.error(name ? printable(`Unknown command ${quote(name)}. ${hint}`) : HELP);
  return EXIT.wrongCall;
}

// A reader such as `head` may close the pipe before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
// Node keeps the compiled code in the system's temporary folder, which makes the next start a tenth shorter.
enableCompileCache();
process.exitCode = await main(process.argv.slice(2));
