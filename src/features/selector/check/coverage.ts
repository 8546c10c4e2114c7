import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { answersOf, type Question, type Selector, type Values, type When } from '../model.ts';
import { resolveValues } from '../select.ts';
import { alternativesOf, holds } from '../when.ts';
import { Search, type Goal } from './search.ts';

/** Warns of what no reader can see, and of answers that leave a reader with nothing. */
export function checkCoverage(
  selector: Selector,
  positionOf: (item: object) => Position,
  report: Report,
): void {
  const { questions, results } = selector;
  const search = new Search(questions);
  const isImpossible = (goal: Goal) => !search.find(goal) && !search.isCutShort;
  const warnNever = (item: { when?: When }, message: string) => {
    const hint = `${explain(item.when, selector)} Change the conditions, or remove it.`;
    report.warn(positionOf(item), 'never-shown', message, hint.trim());
  };

  const gap =
    results.length > 0 && search.find({ none: results.map(({ when }) => when), mustBeTyped: true });
  if (gap) {
    const hasFraction = questions.some(({ id, input }) => input && gap.get(id)?.[0]?.includes('.'));
    const hint = `Add a result for these answers, or one with "otherwise: true".${hasFraction ? ` To allow only whole numbers, give the question the pattern '\\d+'.` : ''}`;
    report.warn(
      positionOf(results),
      'no-result',
      `No result is shown for ${example(gap, questions)}.`,
      hint,
    );
  }

  for (const question of questions) {
    const name = quote(question.id);
    if (question.when && isImpossible({ all: [question.when] })) {
      warnNever(question, `The question ${name} is never shown.`);
      continue;
    }
    for (const answer of answersOf(question)) {
      if (answer.when && isImpossible({ all: [question.when, answer.when] }))
        warnNever(answer, `The answer ${quote(answer.id)} of ${name} is never available.`);
    }
    if (question.input || (question.multiple && !question.required)) continue;
    const none = question.answers.map(({ when }) => when);
    const stuck = search.find({ all: [question.when], none, mustBeTyped: true });
    if (!stuck) continue;
    const message = `The question ${name} has no available answer for ${example(stuck, questions)}.`;
    const hint = 'Add an answer for that case, or hide the question with "when".';
    report.warn(positionOf(question), 'no-answer', message, hint);
  }

  const ordinary = results.filter(({ otherwise }) => !otherwise).map(({ when }) => when);
  for (const result of results) {
    if (result.when && isImpossible({ all: [result.when] }))
      warnNever(result, 'This result is never shown.');
    else if (result.otherwise && isImpossible({ all: [result.when], none: ordinary }))
      warnNever(
        result,
        'This "otherwise" result is never shown, because another result always is.',
      );
  }

  if (search.isCutShort) {
    const message =
      'The search for missing and unused results was cut short, because there are too many combinations.';
    const hint = 'Some of them may not be reported. Use fewer conditions, or split the selector.';
    report.warn(positionOf(results), 'search-cut-short', message, hint);
  }
}

/** Answers in the form that `wayfinder walk --answers` takes. */
function example(values: Values, questions: Question[]): string {
  const shown = questions.filter(({ id, when }) => values.has(id) && holds(when, values));
  const pairs = shown.map(({ id }) => `${id}=${values.get(id)?.join(',')}`);
  return pairs.length > 0 ? `"${pairs.join(',')}"` : 'any answers';
}

/** Shows what becomes of a reader who tries to give the answers that a `when` asks for. */
function explain(when: When | undefined, selector: Selector): string {
  const wanted: Values = new Map();
  for (const [id, condition] of Object.entries(alternativesOf(when)[0] ?? {}))
    if (Array.isArray(condition) && typeof condition[0] === 'string')
      wanted.set(id, [condition[0]]);
  const values = resolveValues(selector, wanted);
  const refused = [...wanted].find(([id, [answer = '']]) => !values.get(id)?.includes(answer));
  if (!refused) return '';
  const [id, [answer]] = refused;
  const earlier = selector.questions.slice(
    0,
    selector.questions.findIndex((each) => each.id === id),
  );
  const choices = earlier.filter(({ input }) => !input);
  return `For example, "${id}=${answer}" cannot be chosen with ${example(values, choices)}.`;
}
