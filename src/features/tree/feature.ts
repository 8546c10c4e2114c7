import { defineFeature } from '../../site/feature.ts';
import { treeFence } from './fence.ts';

/** Decision trees. */
export const treeFeature = defineFeature({ name: 'tree', fence: treeFence });
