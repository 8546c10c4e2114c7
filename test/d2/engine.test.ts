import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { runJob, stopEngine } from '../../src/features/d2/engine/client.ts';
import { findEngine } from '../../src/features/d2/engine/find.ts';
import { tempFolder } from '../support/files.ts';

afterEach(stopEngine);

/** Starts at once, draws its process's id, and fails as its source says. */
const STAND_IN = `import { Worker } from 'node:worker_threads';
  export class D2 {
    worker = new Worker('setInterval(() => {}, 1000)', { eval: true });
    async compile({ fs: { entry } }) {
      if (this.isBroken) throw new Error('still broken');
      if (entry === 'exit') process.exit(3);
      if (entry === 'hang') await new Promise(() => {});
      if (entry === 'panic') throw ((this.isBroken = true), new Error('panic\\nstack'));
      return { diagram: { shapes: [1] } };
    }
    render = async () => String(process.pid);
  }`;

const standIn = () => ({ module: join(tempFolder({ 'd2.mjs': STAND_IN }), 'd2.mjs') });
const job = (entry) => ({ entry: 'entry', files: { entry }, look: {}, fonts: [], timeout: 60_000 });

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('a missing engine says what to install', () => {
  const report = new Report();
  expect(findEngine([tempFolder()], {}, report)).toBeUndefined();
  expect(report.diagnostics[0].hint).toContain('npm install @d2lang/d2');
});

test('a diagram that breaks the engine or ends its process fails alone', async () => {
  const engine = standIn();
  const replies = await Promise.all(
    ['panic', 'a', 'exit', 'b'].map((each) => runJob(engine, job(each))),
  );
  expect(replies).toMatchObject([
    { outcome: 'crashed', message: 'panic' },
    { outcome: 'drawn' },
    { outcome: 'crashed', message: expect.stringContaining('status 3') },
    { outcome: 'drawn' },
  ]);
});

test('a few diagrams share one process, and many use more than one core', async () => {
  const engine = standIn();
  async function processesFor(count) {
    const jobs = Array.from({ length: count }, (_, n) => runJob(engine, job(`diagram ${n}`)));
    return new Set((await Promise.all(jobs)).map(({ svg }) => svg)).size;
  }
  expect(await processesFor(10)).toBe(1);
  expect(await processesFor(40)).toBe(Math.min(2, availableParallelism()));
});

test('stopping ends the process, even in the middle of a diagram', async () => {
  const engine = standIn();
  const { svg: pid } = await runJob(engine, job('a'));
  const hanging = runJob(engine, job('hang'));
  await stopEngine();
  expect(isRunning(+pid)).toBe(false);
  expect((await hanging).outcome).toBe('crashed');
});

test.each([
  ['comes to its end', '', [0, null]],
  [
    'is killed',
    `runJob(engine, ${JSON.stringify(job('hang'))}); process.kill(process.pid, 'SIGKILL');`,
    [null, 'SIGKILL'],
  ],
])('the engine is gone when a program that never stops it %s', async (_, ending, exit) => {
  const script = `import { writeSync } from 'node:fs';
    import { runJob } from '${new URL('../../src/features/d2/engine/client.ts', import.meta.url)}';
    const engine = ${JSON.stringify(standIn())};
    writeSync(1, (await runJob(engine, ${JSON.stringify(job('a'))})).svg);
    ${ending}`;
  const program = spawn(process.execPath, [join(tempFolder({ 'main.mjs': script }), 'main.mjs')]);
  const [[pid], status] = await Promise.all([once(program.stdout, 'data'), once(program, 'exit')]);
  expect(status).toEqual(exit);
  await vi.waitFor(() => expect(isRunning(Number(pid))).toBe(false), 20_000);
});
