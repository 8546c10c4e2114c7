import { availableParallelism } from 'node:os';
import { digest } from '../../../core/digest.ts';
import type { Engine } from './find.ts';
import type { Job, Reply } from './job.ts';
import { JobQueue } from './queue.ts';

const MOST_REMEMBERED = 1000;
/** Each process takes about 300 MB of memory. */
const MOST_PROCESSES = Math.min(availableParallelism(), 4);
/** Starting a process costs about as much as drawing this many small diagrams. */
const LONG_QUEUE = 20;

const queues: JobQueue[] = [];
/** Running and failed jobs, so that the same diagram never times out twice. */
const replies = new Map<string, Promise<Reply>>();

/** Draws a diagram. The engine starts on the first call, and all callers in a process share it. */
export function runJob(engine: Engine, job: Job): Promise<Reply> {
  const key = digest(JSON.stringify([engine, job]));
  const known = replies.get(key);
  if (known) return known;

  if (replies.size >= MOST_REMEMBERED) replies.clear();
  const reply = new Promise<Reply>((resolve) => nextQueue().add({ engine, job, resolve }));
  replies.set(key, reply);
  void reply.then(({ outcome }) => {
    if (outcome === 'drawn' || outcome === 'crashed') replies.delete(key);
  });
  return reply;
}

/** The shortest queue, or a new one if all are long and a core is free. */
function nextQueue(): JobQueue {
  const [shortest] = queues.toSorted((a, b) => a.length - b.length);
  if (shortest && (shortest.length < LONG_QUEUE || queues.length >= MOST_PROCESSES))
    return shortest;
  const queue = new JobQueue();
  queues.push(queue);
  return queue;
}

/** Frees the engine's memory. Jobs under way fail, and a later one starts it again. */
export async function stopEngine(): Promise<void> {
  replies.clear();
  await Promise.all(queues.splice(0).map((queue) => queue.stop()));
}
