import type { FenceKind } from '../../core/fence.ts';
import { fenceKinds } from '../../features.ts';

/** The kinds that have a data model. */
export const DATA_KINDS: FenceKind[] = fenceKinds.filter(
  ({ modelType, attributesOf }) => modelType ?? attributesOf,
);

/** The name of a kind's entry point and of its feature's folder, such as `tree`. */
export const entryNameOf = ({ name, modelType = '' }: FenceKind): string =>
  /starlight-wayfinder\/([\w-]+)/.exec(modelType)?.[1] ?? name;

/** What `starlight-wayfinder/<name>` exports for a kind, such as `defineTree`. */
export const loadEntry = (kind: FenceKind): Promise<Record<string, unknown>> =>
  import(`../../features/${entryNameOf(kind)}/index.ts`);
