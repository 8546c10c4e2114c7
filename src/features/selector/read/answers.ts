import { quote, Report, WayfinderError } from '../../../core/diagnostic.ts';
import { suggest } from '../../../core/nearest.ts';
import { PROBLEMS, problemInTime } from '../check/pattern.ts';
import { describeWhen } from '../describe.ts';
import { SELECTOR_LABELS } from '../labels.ts';
import type { Question, Selector, Values, When } from '../model.ts';
import { resolveValues } from '../select.ts';
import { unmet } from '../when.ts';

/** A comma starts another pair only before `name=`, so a value may have commas of its own. */
const PAIR_BREAK = /,(?=\s*[\p{L}\p{M}\p{N}_-]+\s*=)/u;

type Refuse = (message: string, hint: string) => void;

/** Reads `os=linux,extras=plots,audio`. An answer that cannot be given is an error, never replaced. */
export function readAnswers(selector: Selector, list: string): Values {
  const { questions } = selector;
  const report = new Report();
  const wanted: Values = new Map();
  const refusals = new Map<Question, Refuse>();
  let column = 1;
  for (const pair of list.trim() ? list.normalize('NFC').split(PAIR_BREAK) : []) {
    const at = { file: '--answers', line: 1, column };
    column += pair.length + 1;
    const refuse: Refuse = (message, hint) => report.error(at, 'invalid-answer', message, hint);
    const [id = '', value] = pair.split(/=([^]*)/).map((text) => text.trim());
    const question = questions.find((each) => each.id === id);
    if (value === undefined) refuse(`${quote(pair)} is not a pair.`, 'Write question=answer.');
    else if (!question)
      refuse(
        `There is no question ${quote(id)}.`,
        suggest(
          id,
          questions.map((each) => each.id),
        ),
      );
    else {
      // The value is not repeated, as it may be a secret and this may be a log.
      const problem = question.input && value && problemInTime(question, value);
      if (problem) refuse(`The value of ${quote(id)} ${PROBLEMS[problem]}.`, 'Correct the value.');
      else wanted.set(id, [...(wanted.get(id) ?? []), ...splitValue(question, value)]);
      refusals.set(question, refuse);
    }
  }

  const values = resolveValues(selector, wanted);
  const needs = (when: When | undefined) => {
    const conditions = unmet(when, values);
    return conditions && `It requires ${describeWhen(conditions, questions, SELECTOR_LABELS)}.`;
  };
  for (const [question, refuse] of refusals)
    checkGiven(question, wanted.get(question.id) ?? [], needs, refuse);
  if (report.failed) throw new WayfinderError(report.diagnostics);
  return values;
}

function splitValue(question: Question, value: string): string[] {
  if (!value) return [];
  if (question.input || question.answers.some(({ id }) => id === value)) return [value];
  return value.split(',').map((key) => key.trim());
}

function checkGiven(
  question: Question,
  given: string[],
  needs: (when: When | undefined) => string | undefined,
  refuse: Refuse,
): void {
  const name = quote(question.id);
  const hidden = needs(question.when);
  if (hidden) return refuse(`The question ${name} is not asked with these answers.`, hidden);
  if (given.length > 1 && (question.input || !question.multiple))
    return refuse(`The question ${name} takes only one answer.`, 'Keep one of them.');
  if (question.input) return;
  for (const value of given) {
    const answer = question.answers.find(({ id }) => id === value);
    if (answer?.exclusive && given.some((each) => each !== value))
      refuse(
        `${quote(value)} cannot be combined with other answers to ${name}.`,
        'Keep either that answer or the others.',
      );
    const reason = answer
      ? needs(answer.when)
      : suggest(
          value,
          question.answers.map(({ id }) => id),
        );
    if (reason) refuse(`${quote(value)} is not an available answer to ${name}.`, reason);
  }
}
