/** The UI strings that a selector's form needs in the browser, in English. */
export const FORM_LABELS = {
  result: 'Result',
  noResult: 'There is no result for these answers.',
  disabled: '{answer} requires {condition}.',
  moved: '{from} is not available, so {to} is now selected.',
  removed: '{from} is not available, so it is no longer selected.',
  or: '{a} or {b}',
  and: '{a} and {b}',
  not: 'anything but {a}',
  atLeast: 'at least {min}',
  atMost: 'at most {max}',
  between: '{min} to {max}',
  notNumber: 'Enter a number.',
  outOfRange: 'Enter a number that is in range: {range}.',
  mismatch: 'Enter a value in the required format.',
  none: 'None',
  waiting: 'Waiting for your answer to: {questions}',
  required: 'An answer is required.',
  orElse: '{a}, or {b}',
};

/** All of the UI strings. The server alone draws some, and the wizard view shares the rest with a tree. */
export const SELECTOR_LABELS = {
  ...FORM_LABELS,
  requires: 'Requires {condition}.',
  when: 'For {condition}:',
  otherwise: 'If no other result applies:',
  ownValue: 'Your own value',
  exclusive: 'Cannot be combined with other answers.',
  answers: 'Your answers',
  earlierAnswers: 'Earlier answers ({n})',
  continue: 'Continue',
  back: 'Back',
  startOver: 'Start over',
};

export type FormLabels = typeof FORM_LABELS;
export type SelectorLabels = typeof SELECTOR_LABELS;
