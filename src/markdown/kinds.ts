import { checklistFence } from '../features/checklist/fence.ts';
import type { FenceKind } from '../core/fence.ts';
import { hierarchyFence } from '../features/hierarchy/fence.ts';
import { d2Fence, type D2Output } from '../features/d2/fence.ts';
import { d2OptionsSchema, type D2Options } from '../features/d2/options.ts';
import { treeFence } from '../features/tree/fence.ts';

/** What a kind may depend on beside its fence. */
export interface KindSettings {
  root: string;
  /** A folder of ours that outlives a build. */
  cacheDir: string;
  /** The default options if absent. With `false`, a `d2` fence is a code block. */
  d2?: D2Options | false;
  d2Output?: D2Output;
}

/** Every kind of fence. A further one is a line here. */
export function fenceKinds(settings: KindSettings): FenceKind[] {
  const { root, cacheDir, d2 = d2OptionsSchema.parse({}), d2Output } = settings;
  // prettier-ignore
  return [
    treeFence,
    hierarchyFence,
    checklistFence,
    ...(d2 ? [d2Fence({ root, cacheDir, options: d2, output: d2Output })] : []),
  ];
}
