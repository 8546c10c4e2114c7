import { parseFrontmatter } from 'astro/markdown';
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
  readonly frontmatter: Record<string, unknown> = {};
  readonly isMdx: boolean;
  /** The file with its front matter. In `source`, that is blank lines. */
  readonly text: string;
  /** Why it could not be read, once that is known. In a build, Astro tells of this itself. */
  problem: Diagnostic | undefined;
  readonly #features: Features;

  constructor(root: string, path: string, features: Features) {
    const bytes = readFileSync(path);
    this.text = cleanText(new TextDecoder(detectEncoding(bytes)).decode(bytes));
    this.isMdx = path.endsWith('.mdx');
    this.#features = { ...features, directive: true, frontmatter: false };
    let body = this.text;
    let failure: unknown;
    try {
      const parsed = parseFrontmatter(this.text, { frontmatter: 'empty-with-lines' });
      [this.frontmatter, body] = [parsed.frontmatter, parsed.content];
    } catch (error) {
      failure = error;
    }
    this.source = new PageSource(root, path, body, 0);
    if (detectEncoding(bytes) !== 'utf-8')
      this.#fail('Astro reads pages as UTF-8 only, and this one is UTF-16. Save it as UTF-8.');
    if (failure) this.#fail(failure);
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
