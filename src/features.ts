import { agentsFeature } from './features/agents/feature.ts';
import { checklistFeature } from './features/checklist/feature.ts';
import { d2Feature } from './features/d2/feature.ts';
import { graphFeature } from './features/graph/feature.ts';
import { hierarchyFeature } from './features/hierarchy/feature.ts';
import { linksFeature } from './features/links/feature.ts';
import { obsidianFeature } from './features/obsidian/feature.ts';
import { previewsFeature } from './features/previews/feature.ts';
import { selectorFeature } from './features/selector/feature.ts';
import { tagsFeature } from './features/tags/feature.ts';
import { treeFeature } from './features/tree/feature.ts';

/** Every feature. The vault comes first, because the others read the pages that it writes. */
// prettier-ignore
export const features = [
  obsidianFeature,
  treeFeature,
  hierarchyFeature,
  checklistFeature,
  selectorFeature,
  // The sections of a page come in this order, so a tag's list stands above the backlinks.
  tagsFeature,
  linksFeature,
  graphFeature,
  previewsFeature,
  d2Feature,
  agentsFeature,
] as const;

/** The kinds of fence that need no site around them. */
export const fenceKinds = features.flatMap(({ fence }) => fence ?? []);
