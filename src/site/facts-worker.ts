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

function run({ source: options, features, readsOpenings }: FactsJob): PackedFacts | undefined {
  const source = new PageSource(options);
  try {
    const facts = readFacts(parsePage(source, features), source, false, readsOpenings);
    return { ...facts, links: facts.links.packed };
  } catch {
    // The build reads this page again when it needs it, and reports the problem then.
    return undefined;
  }
}

parentPort?.postMessage((workerData as FactsJob[]).map(run));
