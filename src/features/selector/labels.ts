/** A selector's UI strings, in English. */
export const SELECTOR_LABELS = {
  result: 'Result',
  noResult: 'There is no result for these answers.',
  requires: 'Requires {condition}.',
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
  answers: 'Your answers',
  none: 'None',
  continue: 'Continue',
  back: 'Back',
  startOver: 'Start over',
  when: 'For {condition}:',
  otherwise: 'If no other result applies:',
  ownValue: 'Your own value',
};

export type SelectorLabels = typeof SELECTOR_LABELS;
