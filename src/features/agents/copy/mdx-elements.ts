import type { Nodes } from 'mdast';
import { PAGE_ENDING } from '../../../core/content-ending.ts';
import type { FenceKind } from '../../../core/fence.ts';
import { SHOWS_CONTENT } from '../../../markdown/unseen.ts';
import { importedFile } from '../../../site/imports.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import { readElement } from '../../../site/mdx-facts.ts';
import type { Site } from '../../../site/site.ts';
import { ASIDE } from './plain-markdown.ts';

const HIDING_TAG = /^(script|style|template|noscript|dialog|slot)$/;
const HIDING_PROP = /^(hidden|aria-hidden|style|\.\.\.)$/;

/** Whether a node is one of our `::::` containers. */
export const isContainer = (node: Nodes, kinds: readonly FenceKind[]): boolean =>
  node.type === 'containerDirective' &&
  kinds.some(({ name, container }) => container && name === node.name.toLowerCase());

/** Whether a node shows its content, however the page renders. */
export function isAlwaysShown(node: Nodes, file: MarkdownFile): boolean {
  if (node.type === 'containerDirective') return ASIDE.test(node.name);
  const element = readElement(node, file.source);
  if (!element) return true;
  const { name, props } = element;
  if (HIDING_TAG.test(name) || Object.keys(props).some((key) => HIDING_PROP.test(key)))
    return false;
  // The site may have a component of its own with the name of one of Starlight's.
  const isReplaced = file.facts.imports.some(({ defaultName }) => defaultName === name);
  return !isReplaced && (SHOWS_CONTENT.test(name) || /^(Badge|LinkCard)$/.test(name));
}

/** The Markdown or MDX file that an element shows. */
export function partialOf(node: Nodes, file: MarkdownFile, site: Site): MarkdownFile | undefined {
  const name = readElement(node, file.source)?.name;
  const imported = file.facts.imports.find(
    ({ from, defaultName = 'Content' }) => defaultName === name && PAGE_ENDING.test(from),
  );
  const path = imported && importedFile(site, imported.from, file.source.file);
  return path ? site.pages.read(path) : undefined;
}
