import { addToSatteri, type SatteriOptions } from './satteri.ts';
import type { Pass } from './tree-editor.ts';
import { addToUnified, type UnifiedOptions } from './unified.ts';

/** Adds passes over the Markdown tree to either of Astro's processors. */
export function addToProcessor(
  processor: { name: string; options: unknown },
  passes: Pass[],
): void {
  if (processor.name === 'satteri') addToSatteri(processor.options as SatteriOptions, passes);
  else if (processor.name === 'unified') addToUnified(processor.options as UnifiedOptions, passes);
  else {
    throw new Error(
      `starlight-wayfinder does not know the Markdown processor "${processor.name}". Use satteri() or unified().`,
    );
  }
}
