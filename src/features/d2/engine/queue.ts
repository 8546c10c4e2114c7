import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { extname } from 'node:path';
import type { Engine } from './find.ts';
import type { Job, Reply } from './job.ts';

interface Request {
  engine: Engine;
  job: Job;
  resolve(reply: Reply): void;
}

const crashed = (cause: string): Reply => ({
  outcome: 'crashed',
  message: `the engine gave no answer, as ${cause}.`,
});

/** The jobs of one engine process, which starts with the first job and again after a crash. */
export class JobQueue {
  #child: ChildProcess | undefined;
  /** In the order in which they were sent, which is the order of the replies. */
  readonly #waiting: Request[] = [];

  get length(): number {
    return this.#waiting.length;
  }

  /** A job is sent at once, so that the engine keeps working while this process is busy with Vite. */
  add(request: Request): void {
    const child = (this.#child ??= this.#start(request.engine));
    this.#waiting.push(request);
    holdOpen(child, true);
    // If the process is gone, its exit settles the job.
    child.send(request.job, () => {});
  }

  async stop(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    for (const { resolve } of this.#waiting.splice(0)) resolve(crashed('it was stopped'));
    if (!child?.connected) return;
    child.ref();
    child.disconnect();
    await once(child, 'exit');
  }

  #start(engine: Engine): ChildProcess {
    const script = new URL(`process${extname(import.meta.filename)}`, import.meta.url);
    const child = fork(script, [engine.module], {
      // The flags of this process, such as `--inspect`, are not meant for the engine.
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const recover = (cause: string) => {
      if (this.#child !== child) return;
      this.#child = undefined;
      const [current, ...rest] = this.#waiting.splice(0);
      current?.resolve(crashed(cause));
      for (const request of rest) this.add(request);
    };
    return child
      .on('message', (reply: Reply) => {
        if (this.#child !== child) return;
        this.#waiting.shift()?.resolve(reply);
        holdOpen(child, this.#waiting.length > 0);
      })
      .on('error', (error) => recover(`it could not start (${error.message})`))
      .on('exit', (code, signal) => recover(`its process ended (${signal ?? `status ${code}`})`));
  }
}

/** Only a job that is waited for keeps this process alive. */
function holdOpen(child: ChildProcess, isBusy: boolean): void {
  for (const handle of [child, child.channel]) handle?.[isBusy ? 'ref' : 'unref']();
}
