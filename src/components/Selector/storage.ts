import type { Question } from '../../features/selector/model.ts';

// Readers keep this format in their browsers, so every later release must still read it.
const VERSION = 1;

/** The key names no selector, so that all questions with one id share a choice. */
const keyFor = (question: Question) => `wayfinder:selector:${question.id}`;

function read(question: Question): { version?: number; answers?: unknown } {
  try {
    return JSON.parse(localStorage.getItem(keyFor(question)) ?? '') ?? {};
  } catch {
    // Storage is blocked, empty or damaged.
    return {};
  }
}

export function loadAnswer(question: Question): string[] | undefined {
  const { version, answers } = read(question);
  return version === VERSION && Array.isArray(answers) ? answers : undefined;
}

export function saveAnswer(question: Question, answers: string[]): void {
  if ((read(question).version ?? 0) > VERSION) return;
  try {
    localStorage.setItem(keyFor(question), JSON.stringify({ version: VERSION, answers }));
  } catch {
    // The choice still applies to this page, and the URL keeps it.
  }
}
