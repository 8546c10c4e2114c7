import { parentPort, workerData } from 'node:worker_threads';
import type { Features } from 'satteri';
import { PageSource, type SourceOptions } from '../markdown/page-source.ts';
import { parsePage, readFacts, type PackedFacts } from './page-facts.ts';

// The thread that read-ahead.ts starts.

/** All that it takes to read a page's facts, as plain data. */
export interface FactsJob {
  source: SourceOptions;
  features: Features;
  readsOpenings: boolean;
}

export interface FactsReply {
  /** The job's place in the list. */
  job: number;
  facts: PackedFacts;
}

for (const [job, input] of (workerData as FactsJob[]).entries()) {
  const source = new PageSource(input.source);
  try {
    const facts = readFacts(parsePage(source, input.features), source, false, input.readsOpenings);
    const links = facts.links.packed;
    const reply: FactsReply = { job, facts: { ...facts, links } };
    parentPort?.postMessage(reply, [links.rows.buffer]);
  } catch {
    // The build reads this page again when it needs it, and reports the problem then.
  }
}
