import type { ChoiceQuestion, Selector, Values } from '../../../features/selector/model.ts';
import { loadChoice } from './storage.ts';

/** A phone says nothing of the computer that its owner installs on. */
export function detectSystem(userAgent: string): string | undefined {
  if (/Android|iPhone|iPad/.test(userAgent)) return undefined;
  if (/Windows/.test(userAgent)) return 'windows';
  if (/Macintosh/.test(userAgent)) return 'macos';
  return /Linux|CrOS/.test(userAgent) ? 'linux' : undefined;
}

/** The part of a choice that this question has answers for, if there is any. */
export function knownPart(question: ChoiceQuestion, choice: (string | undefined)[] | undefined) {
  const known = question.answers.flatMap(({ id }) => (choice?.includes(id) ? id : []));
  return known.length > 0 || (question.multiple && choice?.length === 0) ? known : undefined;
}

/** What the reader chose on other pages, or else what their browser suggests. */
export function preferredChoices({ questions }: Selector): Values {
  const choices: Values = new Map();
  for (const question of questions) {
    if (question.input) continue;
    const choice =
      (question.remember && knownPart(question, loadChoice(question.id))) ??
      (question.detect && knownPart(question, [detectSystem(navigator.userAgent)]));
    if (choice) choices.set(question.id, choice);
  }
  return choices;
}
