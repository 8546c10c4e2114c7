import { extractFrontmatter, parseFrontmatter } from 'astro/markdown';
import type { Root } from 'mdast';
import { readFileSync } from 'node:fs';
import { markdownToMdast, type Features } from 'satteri';
import type { Diagnostic, Position } from '../core/diagnostic.ts';
import type { FenceKind } from '../core/fence.ts';
import { startOf } from '../core/position.ts';
import { projectPath } from '../core/project-file.ts';
import { decodeLeniently, detectEncoding } from '../core/text.ts';
import { findContainers, mayHoldContainers } from '../markdown/container.ts';
import { mayHoldFences, toFence, type Fence } from '../markdown/fence.ts';
import { PageSource } from '../markdown/page-source.ts';
import { parsePage, readFacts, type PageFacts } from './page-facts.ts';
import type { SiteSettings } from './settings.ts';

type ReadingSettings = Pick<SiteSettings, 'features' | 'readsOpenings' | 'prepareMdx'>;

/** A content file, read outside Astro's pipeline. It is parsed only as far as its users ask. */
export class MarkdownFile {
  /** Its text, with blank lines in place of the front matter. */
  readonly source: PageSource;
  readonly isMdx: boolean;
  /** Markdoc has a pipeline of its own, in which our syntax is plain text. */
  readonly isMarkdoc: boolean;
  /** Why it could not be read, once that is known. In a build, Astro reports this itself. */
  problem: Diagnostic | undefined;
  readonly #features: Features;
  readonly #readsOpenings: boolean;
  readonly #head: string;
  #frontmatter: Record<string, unknown> | undefined;
  #facts: PageFacts | undefined;

  constructor(
    root: string,
    path: string,
    { features, readsOpenings = false, prepareMdx }: ReadingSettings,
    isArchived = false,
  ) {
    this.#readsOpenings = readsOpenings;
    const bytes = readFileSync(path);
    const whole = decodeLeniently(bytes);
    this.isMdx = /\.mdx$/i.test(path);
    this.isMarkdoc = path.endsWith('.mdoc');
    this.#features = { directive: true, ...features, frontmatter: false };
    const written = extractFrontmatter(whole);
    // The front matter runs to the end of the three marks that close it.
    const end =
      written === undefined
        ? 0
        : whole.indexOf(written, whole.search(/\S/) + 3) + written.length + 3;
    // A slice would keep a second copy of the whole file in memory.
    this.#head = structuredClone(whole.slice(0, end));
    const body = this.#head.replace(/[^\n]+/g, '') + whole.slice(end);
    const text = this.isMdx && prepareMdx ? prepareMdx(body, this.#features) : body;
    const file = projectPath(root, path);
    this.source = new PageSource({
      file,
      text,
      isMdx: this.isMdx,
      start: startOf(file),
      isArchived,
    });
    if (detectEncoding(bytes) !== 'utf-8')
      this.#fail('Astro reads pages as UTF-8 only, and this one is UTF-16. Save it as UTF-8.');
  }

  get frontmatter(): Record<string, unknown> {
    try {
      this.#frontmatter ??= parseFrontmatter(this.#head).frontmatter;
    } catch (error) {
      this.#fail(error);
    }
    return (this.#frontmatter ??= {});
  }

  /** One value of the front matter. Most pages do not name it, and need no parsing to tell. */
  field(name: string): unknown {
    return this.#head.includes(name) ? this.frontmatter[name] : undefined;
  }

  /** Where a key of the front matter stands, for messages. */
  locateField(name: string): Position {
    const offset = Math.max(0, this.#head.search(new RegExp(`^\\W?${name}\\b`, 'm')));
    return { ...startOf(this.source.file), line: this.#head.slice(0, offset).split('\n').length };
  }

  /** All that the features need to know of the page's content, from one parse. */
  get facts(): PageFacts {
    return (this.#facts ??= readFacts(
      this.parse(),
      this.source,
      this.isMarkdoc,
      this.#readsOpenings,
    ));
  }

  /** Its fences and containers, in the order of the page. */
  fences(kinds: readonly FenceKind[]): Fence[] {
    const blocks = mayHoldFences(this.source.text, kinds) ? this.facts.codeBlocks : [];
    const fences = blocks.flatMap((node) => toFence(node, this.source, kinds) ?? []);
    if (this.isMarkdoc || !mayHoldContainers(this.source.text, kinds)) return fences;
    const containers = findContainers(this.parse(), this.source, kinds);
    return [...fences, ...containers].sort((a, b) => a.at.line - b.at.line);
  }

  /** The tree is not kept, because those of a large site would not all fit in memory. */
  parse(): Root {
    try {
      return parsePage(this.source, this.#features);
    } catch (error) {
      this.#fail(error);
      // It may be valid with the site's own syntax plugins, and its links and fences still count.
      return markdownToMdast(this.source.text, { features: this.#features }) as Root;
    }
  }

  #fail(error: unknown): void {
    const [message = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
    const [, line = 1, column = 1] = /(\d+):(\d+)/.exec(message) ?? [];
    const at = this.source.locate({ line: Number(line), column: Number(column) });
    this.problem ??= {
      ...at,
      severity: 'error',
      code: 'invalid-page',
      message: 'This page cannot be read.',
      hint: message,
    };
  }
}
