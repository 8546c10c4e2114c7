import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { PackedFacts } from './page-facts.ts';
import type { Pages } from './pages.ts';
import { mayLink } from './running-text.ts';

const WORKER = new URL(`facts-worker${extname(import.meta.filename)}`, import.meta.url);

/** With fewer characters than this, starting a thread costs more than it saves. */
const WORTH_A_THREAD = 250_000;

/** Reads the facts of the pages that have links on another thread, while Astro compiles them on this one. */
export async function readAhead(pages: Pages): Promise<void> {
  const files = pages
    .allFiles()
    .flatMap((file) => pages.read(file) ?? [])
    .filter(({ source }) => mayLink(source.text));
  if (files.reduce((sum, { source }) => sum + source.text.length, 0) < WORTH_A_THREAD) return;

  const worker = new Worker(WORKER, { workerData: files.map((file) => file.factsJob()) });
  const [results] = (await once(worker, 'message')) as [(PackedFacts | undefined)[]];
  results.forEach((facts, n) => facts && files[n]?.useFacts(facts));
}
