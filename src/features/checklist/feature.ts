import { defineFeature } from '../../site/feature.ts';
import { checklistFence } from './fence.ts';

/** Checklists that keep a reader's progress. */
export const checklistFeature = defineFeature({ name: 'checklist', fence: checklistFence });
