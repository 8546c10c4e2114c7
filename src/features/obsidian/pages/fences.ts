import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Run } from '../run.ts';
import { marginOf, type Fence } from '../syntax/tokens.ts';
import { UNSUPPORTED_HINT } from '../vault/vault.ts';
import { placeholder } from './html.ts';
import type { Page, Scope } from './page.ts';

/** Obsidian ignores the letter case of a code block's language, and Shiki does not. */
export function renderFence(
  { outline, page, trail }: Scope,
  fence: Fence,
  extent: { end: number },
) {
  const { text, locate } = outline.scanned;
  const language = text.slice(fence.language.start, fence.language.end).toLowerCase();
  if (language === 'mermaid' && trail.length === 0) page.diagrams.push(locate(fence.start));
  if (language !== 'base') return text.slice(fence.start, fence.language.start) + language;
  const message = 'This code block is an Obsidian base, which is not supported.';
  page.report.warn(locate(fence.start), 'unsupported-file', message, UNSUPPORTED_HINT);
  extent.end = fence.block.end;
  const newLine = `\n${marginOf(fence.container)}`;
  return newLine + placeholder('base') + newLine;
}

/** Warns once, at the first Mermaid diagram, if the site has nothing that would draw it. */
export function checkMermaid(pages: Page[], run: Run): void {
  const places = pages.flatMap(({ diagrams }) => diagrams);
  if (!places[0] || run.options.siteConfig?.hasMermaid || dependsOnMermaid(run)) return;
  const count = places.length === 1 ? 'a Mermaid diagram' : `${places.length} Mermaid diagrams`;
  const message = `The vault has ${count}, but the site has no Mermaid renderer, so only the source is shown.`;
  const hint = 'Install astro-mermaid, and add it to "integrations" before Starlight.';
  run.report.warn(places[0], 'no-mermaid-renderer', message, hint);
}

function dependsOnMermaid({ layout: { srcDir } }: Run): boolean {
  if (srcDir === undefined) return false;
  try {
    const manifest = readFileSync(join(srcDir, '../package.json'), 'utf8');
    return /"[^"\s]*mermaid[^"\s]*"\s*:/.test(manifest);
  } catch {
    return false;
  }
}
