import { checklistFence } from '../checklist/fence.ts';
import type { FenceKind } from '../core/fence.ts';
import { hierarchyFence } from '../hierarchy/fence.ts';
import { treeFence } from '../tree/fence.ts';

/** What a kind may depend on beside its fence. */
export interface KindSettings {
  root: string;
  /** A folder of ours that outlives a build. */
  cacheDir: string;
}

/** Every kind of fence. A further one is a line here. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- no kind has settings yet.
export function fenceKinds(settings: KindSettings): FenceKind[] {
  // prettier-ignore
  return [
    treeFence,
    hierarchyFence,
    checklistFence,
  ];
}
