import type { AstroIntegration } from 'astro';
import type { z } from 'zod';
import type { Report } from '../core/diagnostic.ts';
import type { FenceKind, Translations } from '../core/fence.ts';
import type { Mark, Patch } from '../core/marks.ts';
import type { ResolvedWikilink, WikilinkQuery } from '../core/parse-inline.ts';
import type { PageAdditions, Query } from '../core/query.ts';
import type { ScriptNode } from '../core/script-nodes.ts';
import type { VisitorsFor } from '../markdown/tree-editor.ts';
import type { MarkdownFile } from './markdown-file.ts';
import type { PageRoute } from './page.ts';
import type { Site } from './site.ts';
import type { Wording } from './summary.ts';

/** One feature: a folder of `features/`, listed in `features.ts`. */
export interface Feature<Name extends string = string, Schema extends z.ZodType = z.ZodType> {
  /** This is also its key in the plugin's options. */
  name: Name;
  options?: Schema;
  /** A kind of fence that depends on no option. */
  fence?: FenceKind;
  /** UI strings beside those of `fence`, by the name that their keys start with. */
  translations?: Record<string, Translations>;
  /** Runs once for each run of Astro or of `wayfinder check`, also when the options turn it off. */
  setup?(site: Site, options: z.output<Schema>): FeatureHooks;
}

export const defineFeature = <Name extends string, Schema extends z.ZodType = z.ZodNever>(
  feature: Feature<Name, Schema>,
): Feature<Name, Schema> => feature;

export interface MarkContext {
  /** The file that the marks were compiled from. */
  file: string;
  /** The reader's locale. By default it is that of the file. */
  locale: string | undefined;
  /** The HTML is taken without being rendered, so no view may be returned. */
  isStatic: boolean;
  report: Report;
}

/** Returns a patch for each mark, or nothing for one that is right as it was compiled. */
export type MarkResolver = (
  marks: Mark[],
  context: MarkContext,
) => (Patch | undefined)[] | Promise<(Patch | undefined)[]>;

/** A compiled `.astro` or `.mdx` file in the site's bundle. */
export interface CompiledModule {
  file: string;
  code: string;
  parse(): ScriptNode;
}

export interface FeatureHooks {
  /** A kind of fence that depends on the options. */
  fence?: FenceKind;

  /** The keys that it reads under `wayfinder` in a page's front matter. */
  pageOptions?: string[];
  /** Reports what is wrong with those options. */
  checkFrontmatter?(page: MarkdownFile, report: Report): void;

  /** Changes Markdown as it is compiled. Astro caches that, so mark whatever depends on other files. */
  visitors?: VisitorsFor;
  /** Resolves the marks that `visitors` made, by their type. */
  marks?: Record<string, MarkResolver>;
  /** Cache key: changing it makes Astro recompile all Markdown. */
  cacheKey?(): unknown;
  /** The stylesheets that compiled Markdown needs: names of folders in `components/`. */
  styles?(compiled: string, marks: Mark[]): string[];

  /** Gives wikilinks their meaning, in fences and for other features. Without `report`, it is silent. */
  resolveWikilink?(
    link: WikilinkQuery,
    reader: { locale?: string | undefined; report?: Report },
  ): ResolvedWikilink | undefined;

  /** Returns nothing unless the text of the file depends on who reads it. */
  wordingOf?(file: string): Promise<Wording | undefined>;

  /** What it adds to a Starlight page, beside the page's own content. */
  addToPage?(route: PageRoute): PageAdditions | undefined | Promise<PageAdditions | undefined>;

  /** Runs the queries that the components of this feature make as they render, by the type of the query. */
  queryHandlers?: Record<string, (query: never) => unknown>;
  /** The queries that a build runs ahead, since a deployed server has nobody to ask. */
  queries?(): Query[] | Promise<Query[]>;
  /** The same for one module of the bundle. */
  queriesIn?(module: CompiledModule): Query[] | Promise<Query[]>;

  /** Hooks into Astro itself, for example to write files or to serve them under `astro dev`. */
  integration?(): AstroIntegration | Promise<AstroIntegration>;

  /** Runs first in `wayfinder check`, for example to generate pages as a build would. */
  beforeCheck?(report: Report): Promise<void>;
  /** Reports, for `wayfinder check`, what a build would report about a page beside its fences. */
  check?(file: string, report: Report): void | Promise<void>;
}
