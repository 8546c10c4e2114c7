import { quote } from '../core/diagnostic.ts';
import { suggest } from '../core/nearest.ts';
import type { ConvertOptions } from '../features/obsidian/options.ts';

export type Flags = Partial<ConvertOptions & Record<'watch' | 'debug' | 'version' | 'h', boolean>>;

/** Each flag's help, after the name of its value if it takes one. */
export const FLAGS = {
  src: ['path', 'The vault, or one .md file'],
  dst: ['path', 'Where the result goes; it may be the same as -src'],
  tgt: ['path', 'Convert only this file or folder'],
  obs: ['', 'Preset: -cptag -title -alias'],
  std: ['', 'Preset: -obs -rmtag -link -cmmt -strictref'],
  starlight: ['', 'Preset: write Starlight pages'],
  cptag: ['', "Add the text's tags to the front matter"],
  synctag: ['', "Replace the front matter's tags with the text's"],
  rmtag: ['', 'Remove tags from the text'],
  title: ['', 'Set the title from the first H1'],
  alias: ['', 'Add the first H1 to the aliases'],
  synctlal: ['', 'Drop the alias equal to the old title, then -title -alias'],
  rmh1: ['', 'Remove every H1'],
  cmmt: ['', 'Remove %% comments %%'],
  link: ['', 'Turn wikilinks, embeds and Obsidian URIs into Markdown'],
  strictref: ['', 'Make an unresolved link an error'],
  formatLink: ['', 'Drop .md from links and percent-encode them'],
  formatAnchor: ['style', 'hugo (the default) or markdownit'],
  remapPathPrefix: ['pairs', 'Replace the start of link paths: "old/>new/|a/>b/"'],
  remapkey: ['pairs', 'Rename or delete properties: "old:new,gone:"'],
  pub: ['', 'Convert only notes with publish: true or draft: false'],
  filter: ['test', 'Convert only notes whose properties pass: "(a||!b)&&c"'],
  base: ['path', "With -starlight: the site's base"],
  publicDir: ['path', "With -starlight: the site's public folder"],
  urlEnding: ['text', 'With -starlight: how URLs end: "/" (the default), ".html" or ""'],
  properties: ['', 'With -starlight: show properties, or those named: -properties=a,b'],
  linkProperties: ['', 'With -starlight: count links in properties: -linkProperties=up'],
  folderPages: ['', 'With -starlight: list each folder on a page (on by default)'],
  math: ['mode', 'With -starlight: typeset (the default), or source for a math plugin'],
  macros: ['tex', 'With -starlight: \\newcommand definitions for every formula'],
  watch: ['', 'Convert again after every change'],
  dryRun: ['', 'List what would change, and change nothing'],
  debug: ['', 'List every change, and show the stack of a failure'],
  version: ['', 'Print the version'],
  h: ['', 'Print this help'],
} satisfies Record<Exclude<keyof Flags, 'onProgress'>, [string, string]>;

export const HELP = `Usage: wayfinder obsidian -src <vault> -dst <folder> [flags]

Flags take one dash or two. Turn one of a preset off with =0, as in -std -strictref=0.

${Object.entries(FLAGS)
  .map(([name, [value, help]]) => `  -${`${name}${value && ` <${value}>`}`.padEnd(25)}${help}`)
  .join('\n')}

Example: wayfinder obsidian -src vault -dst src/content/docs/notes -starlight`;

const BOOLEAN = /^(?:[01tf]|true|false)$/i;

export class FlagError extends Error {}

/** Reads flags as Go programs do, which `util.parseArgs` cannot: `-name=value` with one dash. */
export function parseFlags(args: string[]): Flags {
  const flags: Record<string, string | boolean | string[]> = {};
  const rest = [...args];
  for (let argument; (argument = rest.shift()) !== undefined;) {
    if (argument === '--') continue;
    const [, written, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
    if (!written) {
      const hint = 'Give paths with -src and -dst, and turn a flag off as in -link=0.';
      throw new FlagError(`Expected a flag, but found ${quote(argument)}. ${hint}`);
    }
    const name = written === 'help' ? 'h' : written;
    if (!Object.hasOwn(FLAGS, name)) {
      const known = Object.keys(FLAGS).map((flag) => `-${flag}`);
      throw new FlagError(`Unknown flag ${quote(`-${name}`)}. ${suggest(`-${name}`, known)}`);
    }
    if (
      (name === 'properties' || name === 'linkProperties') &&
      attached &&
      !BOOLEAN.test(attached)
    ) {
      flags[name] = attached.split(',').map((each) => each.trim());
      continue;
    }
    const value = FLAGS[name as keyof typeof FLAGS][0]
      ? (attached ?? rest.shift())
      : parseBoolean(name, attached);
    if (value === undefined) throw new FlagError(`-${name} needs a value.`);
    flags[name] = value;
  }
  return flags;
}

function parseBoolean(name: string, text = 'true'): boolean {
  if (BOOLEAN.test(text)) return /^[1t]/i.test(text);
  throw new FlagError(`-${name} cannot be ${quote(text)}. Use true or false, or 1 or 0.`);
}
