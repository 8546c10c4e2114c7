// The engine's own process. D2 works in a thread, which leaves this one free to stop it.
import type { D2 } from '@d2lang/d2';
import { pathToFileURL } from 'node:url';
import type { Worker } from 'node:worker_threads';
import type { Job, Reply } from './job.ts';
import { optimizeAfter } from './optimize-later.ts';
import { render } from './render.ts';

type Instance = D2 & { ready: Promise<void>; worker: Worker };

let instance: Instance | undefined;
let queue = Promise.resolve();

// This also comes when the parent is killed, so the engine never outlives it.
process.on('disconnect', () => process.exit());

// An instance mixes up calls that overlap.
process.on('message', (job: Job) => {
  queue = queue.then(async () => {
    const reply = await run(job).catch(crashed);
    process.send?.(reply);
    if (reply.outcome !== 'timeout' && reply.outcome !== 'crashed') return;
    // It is still at work, or in a state that would fail every later diagram.
    void instance?.worker.terminate();
    instance = undefined;
  });
});

async function run(job: Job): Promise<Reply> {
  const d2 = (instance ??= await optimizeAfter(start));
  const { promise, resolve, reject } = Promise.withResolvers<Reply>();
  const timer = setTimeout(() => resolve({ outcome: 'timeout' }), job.timeout);
  d2.worker.once('error', reject);
  render(d2, job).then(resolve, reject);
  return promise.finally(() => {
    clearTimeout(timer);
    d2.worker.off('error', reject);
  });
}

async function start(): Promise<Instance> {
  const engine = (await import(pathToFileURL(process.argv[2] ?? '').href)) as { D2: typeof D2 };
  const started = new engine.D2() as Instance;
  await started.ready;
  return started;
}

/** What follows the first line is Go's stack. */
function crashed(error: unknown): Reply {
  const message = error instanceof Error ? error.message : String(error);
  return { outcome: 'crashed', message: message.split('\n')[0] ?? '' };
}
