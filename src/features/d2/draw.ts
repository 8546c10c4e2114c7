import { readFileSync } from 'node:fs';
import { quote, type Report } from '../../core/diagnostic.ts';
import { LIMITS } from '../../core/limits.ts';
import { createLocator } from '../../core/position.ts';
import { readCache, writeCache } from './cache.ts';
import { digest } from '../../core/digest.ts';
import { runJob } from './engine/client.ts';
import { findEngine, type Engine } from './engine/find.ts';
import type { Drawn, Job } from './engine/job.ts';
import { missingImport, reportFailure } from './failures.ts';
import type { D2Settings } from './fence.ts';
import { readFonts } from './fonts.ts';
import { imageEmbedder } from './images.ts';
import type { Inputs, Source } from './inputs.ts';
import { D2_LIMITS } from './limits.ts';
import type { Look } from './options.ts';
import type { Drawing } from './svg/drawing.ts';

// A release may clean up the engine's output in another way.
const { version: OWN_VERSION } = JSON.parse(
  readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'),
) as { version: string };

/** A diagram's drawing, from the cache if nothing that it depends on has changed. */
export async function getDrawing(
  inputs: Inputs,
  overrides: Partial<Look>,
  { root, cacheDir, options }: D2Settings,
): Promise<Drawing | undefined> {
  const engine = findEngine([root, import.meta.dirname], inputs.at, inputs.report);
  const fonts = readFonts(options.fonts, inputs, root);
  if (!engine || !fonts) return undefined;

  const { theme, darkTheme, layout, sketch, pad, target, animateInterval, appendix } = options;
  const siteLook = { theme, darkTheme, layout, sketch, pad, target, animateInterval, appendix };
  const look = { ...siteLook, ...overrides };
  const fixed = Object.keys(overrides) as (keyof Look)[];
  const entry = inputs.entry.origin.file;
  const fontHashes = fonts.map(({ style, hash }) => [style, hash]);
  const factors = [OWN_VERSION, engine.version, entry, inputs.toFiles(), look, fixed, fontHashes];
  const key = digest(JSON.stringify(factors));

  function fromCache(): Drawing | undefined {
    const found = readCache(cacheDir, key);
    return found && inputs.restore(found.dependencies) ? found.drawing : undefined;
  }
  const cached = fromCache();
  if (cached) return cached;

  const job = { entry, look, fixed, fonts, timeout: options.timeout };
  const drawn = await drawWithImports(engine, job, inputs);
  if (!drawn) return undefined;
  const { sanitize } = await import('./svg/sanitize.ts');
  // A page often waits for the same job as `drawAhead`, which has then just cleaned the result.
  const justCached = fromCache();
  if (justCached) return justCached;

  const images = imageEmbedder(inputs);
  const clean = sanitize(drawn.svg, `wf-d2-${key.slice(0, 8)}`, images.embed);
  if (images.failed()) return undefined;

  const drawing = { ...clean, notes: drawn.notes };
  writeCache(cacheDir, key, { dependencies: inputs.dependencies, drawing });
  return drawing;
}

/**
 * The engine reads no files, but it names each one that it misses. Asking it again with them is
 * slower than scanning the source for imports, and never disagrees with its parser.
 */
async function drawWithImports(
  engine: Engine,
  job: Omit<Job, 'files'>,
  inputs: Inputs,
): Promise<Drawn | undefined> {
  const unreadable = new Set<string>();
  for (;;) {
    if (![...inputs.sources.values()].every((each) => checkNesting(each, inputs.report))) return;
    const reply = await runJob(engine, { ...job, files: inputs.toFiles() });
    if (reply.outcome === 'drawn') return reply;

    const known = inputs.sources.size;
    for (const error of reply.outcome === 'invalid' ? reply.errors : []) {
      const path = missingImport(error);
      if (path === undefined || inputs.sources.has(path) || unreadable.has(path)) continue;
      const at = inputs.locate(error.file, error.line, error.column);
      if (inputs.sources.size > D2_LIMITS.imports) {
        const message = `With ${quote(path)}, the diagram imports more than ${D2_LIMITS.imports} files, which is the limit.`;
        inputs.report.error(at, 'too-large', message, 'Split it into smaller diagrams.');
        return undefined;
      }
      if (!inputs.add(path, at, true)) unreadable.add(path);
    }
    if (inputs.sources.size === known) return void reportFailure(reply, inputs, job.timeout);
  }
}

/** Whether a source is within the limit of nesting, past which the engine would only time out. */
function checkNesting({ text, origin }: Source, report: Report): boolean {
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth = Math.max(0, depth + (brace === '{' ? 1 : -1));
    if (depth <= LIMITS.depth) continue;
    const message = `Braces nest more than ${LIMITS.depth} deep here, which is the limit.`;
    const hint = 'Close the braces above, or flatten the diagram.';
    report.error(createLocator(text, origin)(index), 'too-deep', message, hint);
    return false;
  }
  return true;
}
