import type { Diagnostic } from '../../core/diagnostic.ts';

/** How notes are converted. Each option is the flag of that name; each overrides a preset. */
export interface ConversionOptions {
  /** Preset: `cptag`, `title` and `alias`. */
  obs?: boolean;
  /** Preset: `obs`, `rmtag`, `link`, `cmmt` and `strictref`. */
  std?: boolean;
  /** Adds the text's tags to `tags`. */
  cptag?: boolean;
  /** Replaces `tags` with the text's tags. */
  synctag?: boolean;
  /** Removes tags from the text. */
  rmtag?: boolean;
  /** Sets `title` from the first H1. */
  title?: boolean;
  /** Adds the first H1 to `aliases`. */
  alias?: boolean;
  /** Drops the alias that equals the old title, then does `title` and `alias`. */
  synctlal?: boolean;
  /** Removes every H1. */
  rmh1?: boolean;
  /** Removes `%% comments %%`. */
  cmmt?: boolean;
  /** Makes a link that resolves to nothing an error, which keeps its note from being written. */
  strictref?: boolean;
  /** Converts only notes with `publish: true` or `draft: false`. */
  pub?: boolean;
  /** Converts only notes whose boolean properties satisfy this, such as `(a||!b)&&c`. */
  filter?: string;
  /** Renames or, with an empty name, deletes properties: `'old:new,gone:'`, or a record. */
  remapkey?: string | Record<string, string>;
}

/** What Starlight pages show. These options need `starlight`. */
export interface PageOptions {
  /** Shows a note's properties in a table: all of them, or those that are named. Off by default. */
  properties?: boolean | string[];
  /** Counts the links of all properties, or of those that are named, as backlinks without showing them. */
  linkProperties?: boolean | string[];
  /** Gives each folder without an index note a page that lists its contents. On by default. */
  folderPages?: boolean;
  /** `'typeset'`, the default, writes math as MathML. `'source'` leaves it to the site's plugin. */
  math?: 'typeset' | 'source';
  /** TeX macros for every formula: each name with its expansion, or the text of a preamble. */
  macros?: string | Record<string, string>;
}

export interface ConvertOptions extends ConversionOptions, PageOptions {
  /** A vault, or one `.md` file. */
  src: string;
  /** Where the result goes. It may be `src`. */
  dst: string;
  /** Converts only this file or folder. Links still resolve against `src`. */
  tgt?: string;
  /** Turns wikilinks, embeds and Obsidian URIs into standard Markdown. */
  link?: boolean;
  /** Drops `.md` from links and percent-encodes them. */
  formatLink?: boolean;
  /** Replaces the start of link paths: `'notes/>posts/|static/>images/'`, or a record. */
  remapPathPrefix?: string | Record<string, string>;
  /** How headings become anchors. The default is `'hugo'`. */
  formatAnchor?: 'hugo' | 'markdownit';
  /** Preset: writes Starlight pages. */
  starlight?: boolean;
  /** With `starlight`: the site's `base`. */
  base?: string;
  /** With `starlight`: the site's public folder, if it is not the `public/` beside `src/`. */
  publicDir?: string;
  /** With `starlight`: how the site's URLs end. The default is `'/'`. */
  urlEnding?: '/' | '.html' | '';
  /** Reports what would change, and changes nothing. */
  dryRun?: boolean;
  onProgress?: (progress: Progress) => void;
}

/** What the Astro integration knows about the site, and the command does not. */
export interface SiteConfig {
  /** The paths that the site redirects itself, below `base`. */
  redirects: string[];
  hasMermaid: boolean;
  /** Whether a slug is among the site's tag pages. Absent if the site does not show tags. */
  isTagPage?: ((slug: string) => boolean) | undefined;
  /** Whether a page is behind a login, by its slug or by its file's path in the docs folder. */
  isPrivate: (name: string) => boolean;
}

export interface RunOptions extends ConvertOptions {
  siteConfig?: SiteConfig;
  /** Called with the place on disk of each page, and the name that messages give to its note. */
  onPage?: (page: string, note: string) => void;
}

export interface Progress {
  step: 'reading' | 'converting' | 'writing';
  done: number;
  total: number;
}

export interface Change {
  action: 'create' | 'update' | 'remove';
  /** Relative to the working directory, with forward slashes. */
  file: string;
}

export interface ConvertResult {
  /** Notes whose output is now up to date. */
  converted: number;
  /** Other files whose copy is now up to date. */
  copied: number;
  /** Notes that stay private. */
  skipped: number;
  /** Files with an error. All the others are converted even so. */
  failed: number;
  changes: Change[];
  diagnostics: Diagnostic[];
  /** With `starlight`: the URL that each alias or former URL leads to, by its path below `base`. */
  redirects: Record<string, string>;
}

/** An option is missing, malformed or in conflict with another. Nothing was converted. */
export class OptionError extends Error {
  override name = 'OptionError';
}
