import { createEffect, createSignal, on } from 'solid-js';
import type { ChoiceQuestion, Question, Selector, Values } from '../../features/selector/model.ts';
import { loadAnswer, saveAnswer } from './storage.ts';

/** A phone says nothing of the computer that its owner installs on. */
export function detectSystem(userAgent: string): string | undefined {
  if (/Android|iPhone|iPad/.test(userAgent)) return undefined;
  if (/Windows/.test(userAgent)) return 'windows';
  if (/Macintosh/.test(userAgent)) return 'macos';
  return /Linux|CrOS/.test(userAgent) ? 'linux' : undefined;
}

/** The answers in a choice that this question has, or nothing if the choice says nothing about it. */
function knownAnswers(question: ChoiceQuestion, choice: (string | undefined)[] | undefined) {
  const known = question.answers.flatMap(({ id }) => (choice?.includes(id) ? id : []));
  return known.length > 0 || (question.multiple && choice?.length === 0) ? known : undefined;
}

/** What the reader answered on other pages, or else what their browser suggests. */
export function preferredAnswers({ questions }: Selector): Values {
  const answers: Values = new Map();
  for (const question of questions) {
    if (question.input) continue;
    const answer =
      (question.remember && knownAnswers(question, loadAnswer(question))) ??
      (question.detect && knownAnswers(question, [detectSystem(navigator.userAgent)]));
    if (answer) answers.set(question.id, answer);
  }
  return answers;
}

type Follow = (question: Question, value: string[]) => void;

/** The last answer that was remembered, which applies to every selector on the page at once. */
const [lastShared, setLastShared] = createSignal<{ source: Follow; id: string; value: string[] }>();

/**
 * Returns a function that remembers an answer. `follow` is called when another selector on the page
 * remembers an answer to one of this selector's questions.
 */
export function createSharing(selector: () => Selector, follow: Follow): Follow {
  function receive(shared: ReturnType<typeof lastShared>): void {
    const question = selector().questions.find(({ id }) => id === shared?.id);
    if (shared?.source === follow || !question || question.input || !question.remember) return;
    const value = knownAnswers(question, shared?.value);
    if (value) follow(question, value);
  }
  createEffect(on(lastShared, receive, { defer: true }));

  return (question, value) => {
    if (question.input || !question.remember) return;
    saveAnswer(question, value);
    setLastShared({ source: follow, id: question.id, value });
  };
}
