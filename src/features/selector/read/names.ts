import type { DataText } from '../../../core/data-node.ts';
import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { suggest } from '../../../core/nearest.ts';
import { answersOf, type Question } from '../model.ts';

// Each suggestion compares against every id, so a flood of bad ones would take quadratic time.
const MOST_SUGGESTIONS = 100;

/** The ids that a `when` or a `default` may name. It reports those that do not exist. */
export class Names {
  readonly #allIds: string[];
  readonly #report: Report;
  readonly #questions = new Map<string, Question>();
  readonly #answerIds = new Map<Question, Set<string>>();

  constructor(allIds: string[], report: Report) {
    this.#allIds = allIds;
    this.#report = report;
  }

  /** Makes a question known to those that follow it. */
  add(question: Question): void {
    this.#questions.set(question.id, question);
    this.#answerIds.set(question, new Set(answersOf(question).map(({ id }) => id)));
  }

  question(id: string, at: Position): Question | undefined {
    const question = this.#questions.get(id);
    if (question) return question;
    if (this.#allIds.includes(id)) {
      const message = `"when" may name only earlier questions, and ${quote(id)} is not one of them.`;
      const hint = `Move the question ${quote(id)} above this one, or remove the condition.`;
      this.#report.error(at, 'later-question', message, hint);
    } else this.#reportMissing(at, `There is no question ${quote(id)}.`, id, this.#allIds);
    return undefined;
  }

  answers(question: Question, nodes: DataText[]): string[] {
    const known = this.#answerIds.get(question) ?? new Set();
    // A question without answers has an error of its own.
    for (const { value, at } of known.size > 0 ? nodes : []) {
      if (known.has(value)) continue;
      const message = `The question ${quote(question.id)} has no answer ${quote(value)}.`;
      this.#reportMissing(at, message, value, known);
    }
    return [...new Set(nodes.map(({ value }) => value))];
  }

  #reportMissing(at: Position, message: string, id: string, valid: Iterable<string>): void {
    const canSuggest =
      this.#allIds.length > 0 && this.#report.diagnostics.length < MOST_SUGGESTIONS;
    const hint = canSuggest ? suggest(id, [...valid]) : 'Name one that exists.';
    this.#report.error(at, 'dangling-reference', message, hint);
  }
}
