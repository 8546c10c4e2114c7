import { setTimeout } from 'node:timers/promises';
import type { Pages } from './pages.ts';
import { mayLink } from './running-text.ts';

/**
 * Reads the facts of the pages that have links while a build starts up, which is mostly a wait for
 * Vite's other threads. A timer fires rarely when this thread is busy, so the work lands in the gaps.
 */
export async function readAhead(pages: Pages): Promise<void> {
  for (const file of pages.allFiles()) {
    const page = pages.read(file);
    if (!page || !mayLink(page.source.text)) continue;
    await setTimeout(0, undefined, { ref: false });
    void page.facts;
  }
}
