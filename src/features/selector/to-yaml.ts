import { markdownText, type Inline } from '../../core/inline.ts';
import { writeYaml } from '../../core/yaml/write.ts';
import type { Answer, Question, Selector } from './model.ts';

const written = (text: Inline | undefined) => text && markdownText(text);

const answerEntry = ({ id, value, hint, ...rest }: Answer) =>
  [id, { value: written(value), hint: written(hint), ...rest }] as const;

function questionEntry({ id, text, whyAsk, ...rest }: Question) {
  const answers = rest.input ? undefined : new Map(rest.answers.map(answerEntry));
  const fields = { ...rest, answers, safePattern: undefined };
  return [id, { text: written(text), whyAsk: written(whyAsk), ...fields }] as const;
}

/** The selector in the YAML format. */
export const selectorToYaml = ({ id, scope, title, questions, results }: Selector): string =>
  writeYaml({
    id,
    scope,
    title: written(title),
    questions: new Map(questions.map(questionEntry)),
    results: results.map((result) => ({ ...result, body: result.body.markdown })),
  });
