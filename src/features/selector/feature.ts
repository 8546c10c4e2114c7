import type { Mark } from '../../core/marks.ts';
import { FENCE_MARK, fenceOfMark } from '../../markdown/fence-marks.ts';
import { defineFeature } from '../../site/feature.ts';
import { selectorFence } from './fence.ts';
import { pageHooks } from './page/hooks.ts';
import { PAGE_MARK } from './page/visitors.ts';

const hasWizardView = (marks: Mark[]): boolean =>
  marks
    .flatMap((mark) => (mark.type === FENCE_MARK ? fenceOfMark(mark, '') : []))
    .some(({ kind, attributes }) => kind === selectorFence.name && attributes.includes('wizard'));

/** Results that are built from several answers at once, such as an install command. */
export const selectorFeature = defineFeature({
  name: 'selector',
  fence: selectorFence,
  setup: (site) => ({
    ...pageHooks(site),
    styles: (_, marks) => [
      // The wizard view has a decision tree's trail and buttons.
      ...(hasWizardView(marks) ? ['DecisionTree'] : []),
      ...(marks.some(({ type }) => type === PAGE_MARK) ? ['FilledPage'] : []),
    ],
  }),
});
