import type { FenceKind } from '../../core/fence.ts';
import { fenceKinds } from '../../markdown/kinds.ts';

/** The kinds that have a data model. A diagram is only drawn, and so needs no settings here. */
export const DATA_KINDS: FenceKind[] = fenceKinds({ root: '', cacheDir: '', d2: false }).filter(
  ({ modelType, attributesOf }) => modelType ?? attributesOf,
);

/** The name of a kind's entry point and of its feature's folder, such as `tree`. */
export const entryNameOf = ({ name, modelType = '' }: FenceKind): string =>
  /starlight-wayfinder\/([\w-]+)/.exec(modelType)?.[1] ?? name;

/** What `starlight-wayfinder/<name>` exports for a kind, such as `defineTree`. */
export const loadEntry = (kind: FenceKind): Promise<Record<string, unknown>> =>
  import(`../../features/${entryNameOf(kind)}/index.ts`);
