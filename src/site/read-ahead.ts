import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { FactsReply } from './facts-worker.ts';
import type { Pages } from './pages.ts';
import { mayLink } from './running-text.ts';

const WORKER = new URL(`facts-worker${extname(import.meta.filename)}`, import.meta.url);

/** With fewer characters than this, starting a thread costs as much as it saves. */
const WORTH_A_THREAD = 2_000_000;

/** Reads the facts of a large site's pages on another thread, while Astro starts up on this one. */
export async function readAhead(pages: Pages, least = WORTH_A_THREAD): Promise<void> {
  const files = pages
    .allFiles()
    .flatMap((file) => pages.read(file) ?? [])
    .filter(({ source }) => mayLink(source.text));
  if (files.reduce((sum, { source }) => sum + source.text.length, 0) < least) return;

  const worker = new Worker(WORKER, {
    workerData: files.map((file) => file.factsJob()),
    // Each tree is soon garbage, and the process keeps whatever memory that piles up in.
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
  worker.on('message', ({ job, facts }: FactsReply) => files[job]?.useFacts(facts));
  await once(worker, 'exit');
}
