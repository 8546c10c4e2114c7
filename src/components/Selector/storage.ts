import type { Question } from '../../features/selector/model.ts';

// Readers keep this format in their browsers, so every later release must still read it.
const VERSION = 1;

/** The key names no selector, so that all questions with one id share an answer. */
const keyFor = (question: Question) => `wayfinder:selector:${question.id}`;

/** A typed value may be a secret, so it ends with the browser's tab. */
const storageFor = (question: Question) => (question.input ? sessionStorage : localStorage);

function read(question: Question): { version?: number; answers?: unknown } {
  try {
    return JSON.parse(storageFor(question).getItem(keyFor(question)) ?? '') ?? {};
  } catch {
    // Storage is blocked, empty or damaged.
    return {};
  }
}

export function loadAnswer(question: Question): string[] | undefined {
  const { version, answers } = read(question);
  return version === VERSION && Array.isArray(answers) ? answers.map(String) : undefined;
}

export function saveAnswer(question: Question, answers: string[]): void {
  if ((read(question).version ?? 0) > VERSION) return;
  try {
    storageFor(question).setItem(keyFor(question), JSON.stringify({ version: VERSION, answers }));
  } catch {
    // Storage is blocked or full, so the answer applies to this page only.
  }
}
