import { extractFrontmatter, parseFrontmatter } from 'astro/markdown';
import type { Nodes, Root } from 'mdast';
import { readFileSync } from 'node:fs';
import { markdownToMdast, mdxToMdast, type Features } from 'satteri';
import type { Diagnostic } from '../core/diagnostic.ts';
import type { FenceKind } from '../core/fence.ts';
import { cleanText, detectEncoding } from '../core/text.ts';
import { mayHoldFences, toFence, type Fence } from './fence.ts';
import { PageSource } from './page.ts';

/** A Markdown file, read outside Astro's pipeline. Each part is parsed when first asked for. */
export class MarkdownFile {
  readonly source: PageSource;
  readonly isMdx: boolean;
  /** The file with its front matter. In `source`, that is blank lines. */
  readonly text: string;
  /** Why it could not be read, once that is known. In a build, Astro tells of this itself. */
  problem: Diagnostic | undefined;
  readonly #features: Features;
  readonly #head: string;
  #frontmatter: Record<string, unknown> | undefined;

  constructor(root: string, path: string, features: Features) {
    const bytes = readFileSync(path);
    this.text = cleanText(new TextDecoder(detectEncoding(bytes)).decode(bytes));
    this.isMdx = path.endsWith('.mdx');
    this.#features = { ...features, directive: true, frontmatter: false };
    const written = extractFrontmatter(this.text);
    // Up to the end of the three marks that close it.
    const end =
      written === undefined
        ? 0
        : this.text.indexOf(written, this.text.search(/\S/) + 3) + written.length + 3;
    this.#head = this.text.slice(0, end);
    const body = this.#head.replace(/[^\n]+/g, '') + this.text.slice(end);
    this.source = new PageSource(root, path, body, 0);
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

  /** The tree is not kept: on a large site, all of them would not fit in memory. */
  parse(): Root {
    const toTree = this.isMdx ? mdxToMdast : markdownToMdast;
    try {
      return toTree(this.source.text, { features: this.#features }) as Root;
    } catch (error) {
      this.#fail(error);
      // It may be sound with the site's own syntax plugins, and its links and fences still count.
      return markdownToMdast(this.source.text, { features: this.#features }) as Root;
    }
  }

  fences(kinds: readonly FenceKind[]): Fence[] {
    if (!mayHoldFences(this.text, kinds)) return [];
    return nodesOf(this.parse(), ({ type }) => type === 'paragraph').flatMap(
      (node) => (node.type === 'code' && toFence(node, this.source, kinds)) || [],
    );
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

/** A tree's nodes in reading order. Sätteri makes children on demand, so `isLeaf` can spare it work. */
export function nodesOf(root: Nodes, isLeaf: (node: Nodes) => boolean = () => false): Nodes[] {
  const nodes: Nodes[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (!('children' in node) || isLeaf(node)) continue;
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return nodes;
}
