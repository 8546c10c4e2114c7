import type { Inline } from '../../core/inline.ts';

/** The wizard's UI strings, in English. */
export const TREE_LABELS = {
  answers: 'Your answers',
  earlierAnswers: 'Earlier answers ({n})',
  copyAnswers: 'Copy my answers',
  fromStart: 'Start from the beginning',
  back: 'Back',
  startOver: 'Start over',
  showMap: 'Show the map',
  hideMap: 'Hide the map',
  showDetails: 'Show details',
  map: 'Map of all questions and results',
  continueAt: 'Continue at:',
  backTo: 'Back to:',
  continue: 'Continue',
  step: 'Question {n}',
  result: 'Result',
  positive: 'Recommended',
  negative: 'Not recommended',
  indeterminate: 'It depends',
  tips: 'Tips',
  readMore: 'Read more',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'Could not copy',
};

/** Apart from the rest, as only the server draws an SVG, and the browser need not load them. */
export const DRAWING_LABELS = { textVersion: 'Text version' };

export type TreeLabels = typeof TREE_LABELS & typeof DRAWING_LABELS;

export interface WithLabels {
  /** Replaces any of the UI strings. */
  labels?: Partial<TreeLabels>;
}

/** A UI string, with `n` in its gap. `formatLabel` would be one more file for a wizard to fetch. */
export const label = ({ labels }: WithLabels, key: keyof typeof TREE_LABELS, n?: number): string =>
  (labels?.[key] ?? TREE_LABELS[key]).replace('{n}', `${n ?? '{n}'}`);

/** The answer of a step whose author gave it no label. */
export const CONTINUE = { id: 'continue', label: 'Continue' };

/** An answer's label, in the reader's language if it is the default one. */
export const answerLabel = (
  { id, label }: { id?: string; label: Inline },
  labels: Partial<TreeLabels> | undefined,
): Inline => (id === CONTINUE.id && label === CONTINUE.label && labels?.continue) || label;
