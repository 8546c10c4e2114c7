import { readFileSync } from 'node:fs';

/** One subcommand of `wayfinder`. It resolves to the exit status. */
export type Command = (args: string[]) => Promise<number>;

export const EXIT = { ok: 0, badContent: 1, wrongCall: 2 } as const;

/** The package's name and version, as `--version` prints them. */
export function versionLine(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  return `${name} ${version}`;
}
