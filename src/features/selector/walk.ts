import { printable } from '../../core/escape.ts';
import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import { SELECTOR_LABELS } from './labels.ts';
import { answersOf, type Question, type Selector, type Values } from './model.ts';
import { fillIn, insertionsFor } from './placeholders.ts';
import { readAnswers } from './read/answers.ts';
import { shownResults, unanswered } from './select.ts';
import { holds } from './when.ts';

/** What `wayfinder walk` prints: the answers, and the results with those filled in. */
export function walkSelector(selector: Selector, given: string, asJson: boolean): string {
  const values = readAnswers(selector, given);
  const insertions = insertionsFor(selector, values);
  const results = shownResults(selector, values).map(({ id, body }) => ({
    id,
    body: fillIn(body.markdown, insertions),
  }));
  const shown = selector.questions.filter(({ id }) => values.has(id));
  const waiting = unanswered(selector, values).map(({ id }) => id);
  if (asJson) {
    const answers = Object.fromEntries(shown.map((each) => [each.id, valueJson(each, values)]));
    const questions = shown.map((question) => questionJson(question, values));
    const waitingFor = waiting.length > 0 ? waiting : undefined;
    return JSON.stringify(
      { selector: selector.id, answers, questions, waitingFor, results },
      null,
      2,
    );
  }
  const bodies = results.map(({ body }) => body);
  if (waiting.length > 0)
    bodies.push(formatLabel(SELECTOR_LABELS.waiting, { questions: waiting.join(', ') }));
  else if (bodies.length === 0 && selector.results.length > 0)
    bodies.push(SELECTOR_LABELS.noResult);
  const summary = shown.map((question) => questionLine(question, values)).join('\n');
  // Tabs are kept, since a Makefile needs them.
  return [summary, ...bodies].join('\n\n').replace(/[^\t\n]+/g, printable);
}

function valueJson(question: Question, values: Values) {
  const value = values.get(question.id) ?? [];
  return !question.input && question.multiple ? value : (value[0] ?? null);
}

function questionJson(question: Question, values: Values) {
  const { id, text, whyAsk, required } = question;
  const common = { id, text: plainText(text), whyAsk: whyAsk && plainText(whyAsk), required };
  if (question.input) {
    const { input, pattern, min, max } = question;
    return { ...common, input, pattern, min, max };
  }
  const answers = question.answers.map((answer) => ({
    key: answer.id,
    label: plainText(answer.value),
    hint: answer.hint && plainText(answer.hint),
    exclusive: answer.exclusive,
    available: holds(answer.when, values),
  }));
  return { ...common, multiple: question.multiple, answers };
}

function questionLine(question: Question, values: Values): string {
  const value = values.get(question.id) ?? [];
  const others = answersOf(question)
    .filter(({ id, when }) => holds(when, values) && !value.includes(id))
    .map(({ id }) => id);
  const rest = others.length > 0 ? ` (others: ${others.join(', ')})` : '';
  return `${plainText(question.text)}: ${question.id}=${value.join(',')}${rest}`;
}
