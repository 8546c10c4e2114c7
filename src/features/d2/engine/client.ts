import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { extname, join } from 'node:path';
import { digest } from '../digest.ts';
import type { Engine } from './find.ts';
import type { Job, Reply } from './job.ts';

const SCRIPT = join(import.meta.dirname, `process${extname(import.meta.filename)}`);
const MOST_REMEMBERED = 1000;

interface Waiting {
  engine: Engine;
  job: Job;
  resolve(reply: Reply): void;
}

let child: ChildProcess | undefined;
/** In the order sent, which is the order of the replies. */
const waiting: Waiting[] = [];
/** Jobs under way and jobs that failed, so that no time limit is waited out twice. */
const replies = new Map<string, Promise<Reply>>();

/** Has the engine draw. It starts on the first call, and all callers in a process share it. */
export function runJob(engine: Engine, job: Job): Promise<Reply> {
  const key = digest(JSON.stringify([engine, job]));
  const known = replies.get(key);
  if (known) return known;

  if (replies.size >= MOST_REMEMBERED) replies.clear();
  const reply = new Promise<Reply>((resolve) => send({ engine, job, resolve }));
  replies.set(key, reply);
  void reply.then(({ outcome }) => {
    if (outcome === 'drawn' || outcome === 'crashed') replies.delete(key);
  });
  return reply;
}

/** Frees the engine's memory. Jobs under way fail, and a later one starts it again. */
export async function stopEngine(): Promise<void> {
  const stopped = child;
  child = undefined;
  replies.clear();
  for (const { resolve } of waiting.splice(0)) resolve(crashed('it was stopped'));
  if (!stopped?.connected) return;
  stopped.ref();
  stopped.disconnect();
  await once(stopped, 'exit');
}

const crashed = (cause: string): Reply => ({
  outcome: 'crashed',
  message: `the engine gave no answer, as ${cause}.`,
});

// Jobs queue on the far side, so that the engine goes on while this process is busy with Vite.
function send(request: Waiting): void {
  child ??= start(request.engine);
  waiting.push(request);
  holdOpen(child, true);
  // If the process is gone, its exit settles the job.
  child.send(request.job, () => {});
}

function start(engine: Engine): ChildProcess {
  // Optimising 22 MB of WebAssembly takes V8 more time and memory than a site's diagrams win back.
  const execArgv = ['--liftoff-only'];
  const started = fork(SCRIPT, [engine.module], {
    execArgv,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const recover = (cause: string) => {
    if (child !== started) return;
    child = undefined;
    const [current, ...rest] = waiting.splice(0);
    current?.resolve(crashed(cause));
    rest.forEach(send);
  };
  return started
    .on('message', (reply: Reply) => {
      if (child !== started) return;
      waiting.shift()?.resolve(reply);
      holdOpen(started, waiting.length > 0);
    })
    .on('error', (error) => recover(`it could not start (${error.message})`))
    .on('exit', (code, signal) => recover(`its process ended (${signal ?? `status ${code}`})`));
}

/** Only a job that is waited for keeps this process alive. */
function holdOpen(engine: ChildProcess, isBusy: boolean): void {
  for (const handle of [engine, engine.channel]) handle?.[isBusy ? 'ref' : 'unref']();
}
