import { distance } from 'fastest-levenshtein';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { createLocator, startOf } from '../../../core/position.ts';
import type { Selector } from '../model.ts';
import { PLACEHOLDER } from '../placeholders.ts';

const sorted = (word: string) => [...word].sort().join('');

/** Stricter than other suggestions, since most braces in code are meant for another tool. */
function isNearMiss(name: string, id: string): boolean {
  if (Math.abs(name.length - id.length) > 2) return false;
  const [a, b] = [name.toLowerCase(), id.toLowerCase()];
  const edits = distance(a, b);
  if (edits === 2) return b.length > 6 || sorted(a) === sorted(b);
  return edits === 0 || (edits === 1 && Math.max(a.length, b.length) > 2);
}

/** Warns of placeholders that will not be filled in, though they look as if they should. */
export function checkPlaceholders({ questions, results }: Selector, report: Report): void {
  const byId = new Map(questions.map((question) => [question.id, question]));
  const guesses = new Map<string, string | undefined>();
  for (const { markdown, at = startOf('') } of results.map(({ body }) => body)) {
    const locate = createLocator(markdown, at);
    // In typed data, only the place of the field is known.
    const placeOf = (index: number) => (at.path ? at : locate(index));
    for (const { 0: written, 1: name = '', index } of markdown.matchAll(PLACEHOLDER)) {
      const question = byId.get(name);
      if (
        question?.input &&
        /\]\([^\s()]*$/.test(markdown.slice(Math.max(0, index - 500), index))
      ) {
        const message = `A typed value is never put into an address, so ${written} disables this link or image.`;
        const hint = 'Show the address as code, so that the reader can copy it.';
        report.warn(placeOf(index), 'typed-value-in-link', message, hint);
      }
      if (question) continue;
      if (!guesses.has(name))
        guesses.set(name, questions.find(({ id }) => isNearMiss(name, id))?.id);
      const guess = guesses.get(name);
      if (guess === undefined) continue;
      const message = `There is no question ${quote(name)}, so ${quote(written)} stays as written.`;
      report.warn(placeOf(index), 'unknown-placeholder', message, `Did you mean "{{${guess}}}"?`);
    }
  }
}
