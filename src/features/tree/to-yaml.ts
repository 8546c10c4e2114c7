import { markdownText, type Inline } from '../../core/inline.ts';
import { writeYaml } from '../../core/yaml/write.ts';
import { DEFAULT_INDENT_WIDTH, stepAfter } from './model.ts';
import type { Answer, Question, Result, Tree } from './model.ts';

const written = (text: Inline | undefined) => (text === undefined ? undefined : markdownText(text));

/** The tree in the YAML format. */
export function treeToYaml(tree: Tree): string {
  const toAnswer = (answer: Answer) => {
    const next = stepAfter(tree, answer);
    const text = { value: written(answer.label), hint: written(answer.hint) };
    if (answer.href !== undefined) return { ...text, link: answer.href };
    if (next.kind === 'question') return { ...text, nextQuestion: next.id };
    return { ...text, outcome: toOutcome(next) };
  };
  const toQuestion = ({ question, why, whyBlock, body, note, options }: Question) => ({
    text: written(question),
    whyAsk: whyBlock?.markdown ?? written(why),
    // YAML has no place under the answers, so a note joins the body.
    body: [body, note].flatMap((block) => block?.markdown ?? []).join('\n\n') || undefined,
    answers: new Map(options.map((answer) => [answer.id, toAnswer(answer)])),
  });
  const questions = tree.nodes.filter((node) => node.kind === 'question');
  return writeYaml({
    id: tree.id,
    scope: tree.scope,
    title: tree.title,
    intro: tree.intro?.markdown,
    labels: tree.labels,
    indentWidth: tree.indentWidth === DEFAULT_INDENT_WIDTH ? undefined : tree.indentWidth,
    rootQuestion: tree.nodes[0].id,
    questions: new Map(questions.map((question) => [question.id, toQuestion(question)])),
  });
}

function toOutcome(result: Result) {
  const { id, heading, sentiment, description, descriptionBlock, path, tips, link } = result;
  return {
    id,
    label: written(heading),
    sentiment,
    description: descriptionBlock?.markdown ?? written(description),
    path,
    tips: tips?.map(written),
    link: link?.label === undefined ? link?.href : { href: link.href, label: written(link.label) },
  };
}
