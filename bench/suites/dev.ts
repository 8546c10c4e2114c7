import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { compare, scaled, takeTurns, type Suite } from '../support/measure.ts';
import { pathOf, TYPICAL_PAGES, typicalPages } from '../support/pages.ts';
import { ASTRO, WITH_WAYFINDER, writeSite, type SiteOptions } from '../support/site.ts';

const PAGE = `${pathOf(0)}.md`;
const TIME_LIMIT_MS = 300_000;

async function until<Value>(check: () => Promise<Value | undefined> | Value | undefined) {
  for (const start = performance.now(); performance.now() - start < TIME_LIMIT_MS;) {
    const value = await check();
    if (value) return value;
    await setTimeout(25);
  }
  throw new Error('The dev server did not respond in time.');
}

function startDev(name: string, options: SiteOptions) {
  const root = writeSite(name, options);
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  const args = [ASTRO, 'dev', '--host', '127.0.0.1', '--port', '0'];
  const child = spawn(process.execPath, args, {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  let edits = 0;

  /** Saves one page, and gives the seconds until the server sends it with the new text. */
  async function edit() {
    const url = await until(
      () => /http:\/\/127\.0\.0\.1:\d+/.exec(stripVTControlCharacters(output))?.[0],
    );
    const text = `Edit number ${++edits}.`;
    const start = performance.now();
    writeFileSync(join(root, 'src/content/docs', PAGE), `${options.docs[PAGE]}\n\n${text}`);
    await until(async () => (await (await fetch(`${url}/${pathOf(0)}/`)).text()).includes(text));
    const value = (performance.now() - start) / 1000;
    // What the server still does after an edit must not slow the other server's turn.
    await setTimeout(1000 + value * 500);
    return { value };
  }
  return { edit, stop: () => child.kill() };
}

const suite: Suite = async () => {
  const count = scaled(TYPICAL_PAGES);
  const servers = {
    ours: startDev('dev-ours', { ...WITH_WAYFINDER, docs: typicalPages(count, 'wikilinks') }),
    plain: startDev('dev-plain', { docs: typicalPages(count, 'plain') }),
  };
  try {
    // The first edit also waits for the server to start and to load Starlight.
    await Promise.all([servers.ours.edit(), servers.plain.edit()]);
    const { ours, plain } = await takeTurns(
      { ours: servers.ours.edit, plain: servers.plain.edit },
      5,
    );
    const work = `See a saved page under \`astro dev\`, among ${count} typical pages`;
    return [compare({ work, baseline: 'Plain links, no plugin', unit: 's' }, ours, plain)];
  } finally {
    for (const server of Object.values(servers)) server.stop();
  }
};

export default suite;
