import { defineFeature } from '../../site/feature.ts';
import { hierarchyFence } from './fence.ts';

/** Nested lists, such as file trees. */
export const hierarchyFeature = defineFeature({ name: 'hierarchy', fence: hierarchyFence });
