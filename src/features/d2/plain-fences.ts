import { Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import type { FenceKind } from '../../core/fence.ts';
import type { Site } from '../../site/site.ts';
import { findEngine } from './engine/find.ts';

/** Who gets a plain `d2` fence, which a site may have had before it added this plugin. */
export type PlainFenceOwner = 'ours' | 'astro-d2' | 'nobody';

export function ownerOfPlainFences({ givenOptions, settings }: Site): PlainFenceOwner {
  if (givenOptions.d2 !== undefined) return 'ours';
  if (settings.integrations.includes('astro-d2')) return 'astro-d2';
  return findEngine([settings.root, import.meta.dirname], startOf(''), new Report())
    ? 'ours'
    : 'nobody';
}

/** Warns once, at the first plain fence, that the engine is missing. */
export function reportMissingEngine(site: Site, kind: FenceKind, report: Report): void {
  const plain = [{ ...kind, accepts: (attributes: string) => !kind.accepts?.(attributes) }];
  for (const file of site.pages.allFiles()) {
    const [first] = site.pages.read(file)?.fences(plain) ?? [];
    if (!first) continue;
    return report.warn(
      first.at,
      'd2-missing',
      'This and any other d2 fence is shown as code, because the package @d2lang/d2 is not installed.',
      'Run "npm install @d2lang/d2" to draw them, or set the option d2: false to keep them as code.',
    );
  }
}
