import { distance } from 'fastest-levenshtein';
import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { suggest } from '../../../core/nearest.ts';
import { createLocator, startOf } from '../../../core/position.ts';
import { answersOf, type Question, type Selector } from '../model.ts';
import { insertOf, namesIn, namesOf, PLACEHOLDER } from '../placeholders.ts';
import { placeholderNames, typedPlaceholders } from '../placeholders.ts';

/** The most characters in a body, or in what one placeholder becomes. */
export const LONGEST_BODY = 100_000;

const sorted = (word: string) => [...word].sort().join('');

/** Stricter than other suggestions, since most braces in code are meant for another tool. */
function isNearMiss(name: string, id: string): boolean {
  if (Math.abs(name.length - id.length) > 2) return false;
  const [a, b] = [name.toLowerCase(), id.toLowerCase()];
  const edits = distance(a, b);
  if (edits === 2) return b.length > 6 || sorted(a) === sorted(b);
  return edits === 0 || (edits === 1 && Math.max(a.length, b.length) > 2);
}

/** Returns a check that warns of a placeholder that names no question, though it looks as if it should. */
export function placeholderChecker(questions: Question[], report: Report) {
  const known = placeholderNames(questions);
  const hints = new Map<string, string | undefined>();
  function hintFor(name: string): string | undefined {
    const question = known.get(name.split('.')[0] ?? '');
    const names = question ? namesOf(question) : [];
    // Without an `insert` map, `{{page.title}}` is more likely meant for another tool.
    if (names.length > 1) return suggest(name, names);
    const guess = known
      .keys()
      .find((each) => each.includes('.') === name.includes('.') && isNearMiss(name, each));
    return guess && `Did you mean "{{${guess}}}"?`;
  }
  return (name: string, written: string, at: Position): void => {
    if (known.has(name)) return;
    if (!hints.has(name)) hints.set(name, hintFor(name));
    const hint = hints.get(name);
    const message = `There is no ${name.includes('.') ? 'insert' : 'question'} ${quote(name)}, so ${quote(written)} stays as written.`;
    if (hint) report.warn(at, 'unknown-placeholder', message, hint);
  };
}

export function warnOfTypedAddress(written: string, at: Position, report: Report): void {
  const message = `A typed value is never put into an address, so ${written} disables this link or image.`;
  const hint = 'Show the address as code, so that the reader can copy it.';
  report.warn(at, 'typed-value-in-link', message, hint);
}

/** Warns of the placeholders in bodies and inserts that will not be filled in as the author expects. */
export function checkPlaceholders(
  { questions, results }: Selector,
  positionOf: (item: object) => Position,
  report: Report,
): void {
  checkInserts(questions, positionOf, report);
  const checkName = placeholderChecker(questions, report);
  const typed = typedPlaceholders(questions);
  for (const { markdown, at = startOf('') } of results.map(({ body }) => body)) {
    const locate = createLocator(markdown, at);
    for (const { 0: written, 1: name = '', index } of markdown.matchAll(PLACEHOLDER)) {
      // In typed data, only the place of the field is known.
      const place = at.path ? at : locate(index);
      checkName(name, written, place);
      const before = markdown.slice(Math.max(0, index - 500), index);
      if (typed.has(name) && /\]\([^\s()]*$/.test(before))
        warnOfTypedAddress(written, place, report);
    }
  }
}

function checkInserts(
  questions: Question[],
  positionOf: (item: object) => Position,
  report: Report,
) {
  const known = placeholderNames(questions);
  const checkName = placeholderChecker(questions, report);
  /** The most characters that each placeholder of the questions so far can become. */
  const lengths = new Map<string, number>();
  for (const question of questions) {
    const names = namesOf(question);
    const keys = names.slice(1).map((name) => name.slice(question.id.length + 1));
    for (const answer of answersOf(question)) {
      const { insert = '' } = answer;
      const at = positionOf(answer);
      const texts = typeof insert === 'string' ? [insert] : Object.values(insert);
      for (const name of new Set(texts.flatMap(namesIn))) {
        checkName(name, `{{${name}}}`, at);
        if (!known.has(name) || lengths.has(name)) continue;
        const message = `An "insert" may name only earlier questions, so "{{${name}}}" stays as written.`;
        report.warn(
          at,
          'later-question',
          message,
          'Move the question that it names above this one.',
        );
      }
      const missing = typeof insert === 'object' && keys.find((key) => !Object.hasOwn(insert, key));
      if (!missing) continue;
      const message = `This "insert" has no ${quote(missing)}, so "{{${question.id}.${missing}}}" becomes the answer’s key.`;
      report.warn(
        at,
        'missing-insert',
        message,
        `Add ${quote(missing)}. It may be empty: ${missing}: ''.`,
      );
    }
    for (const name of names) lengths.set(name, longestInsertion(question, name, lengths));
    // Inserts that each repeat the one before would double in length with every question.
    if (names.some((name) => (lengths.get(name) ?? 0) > LONGEST_BODY)) {
      const message = `The inserts of ${quote(question.id)} can grow past the limit of ${LONGEST_BODY} characters.`;
      return report.error(
        positionOf(question),
        'too-large',
        message,
        'Use fewer placeholders in them.',
      );
    }
  }
}

function longestInsertion(question: Question, name: string, lengths: Map<string, number>): number {
  const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
  const each = answersOf(question).map((answer) => {
    const text = insertOf(answer, name);
    return text.length + sum(namesIn(text).map((inner) => lengths.get(inner) ?? 0));
  });
  return !question.input && question.multiple ? sum(each) : Math.max(1, ...each);
}
