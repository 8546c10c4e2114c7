import { markdownText, type Inline } from '../../core/inline.ts';
import { writeYaml } from '../../core/yaml/write.ts';
import { DEFAULT_INDENT_WIDTH, stepAfter } from './model.ts';
import type { Answer, Question, Result, Tree } from './model.ts';

const written = (text: Inline | undefined) => (text === undefined ? undefined : markdownText(text));

/** The tree in the YAML format. */
export function treeToYaml(tree: Tree): string {
  const toAnswer = (answer: Answer) => {
    const next = stepAfter(tree, answer);
    const target =
      next.kind === 'question' ? { nextQuestion: next.id } : { outcome: toOutcome(next) };
    return { value: written(answer.label), hint: written(answer.hint), ...target };
  };
  const toQuestion = ({ question, why, options }: Question) => ({
    text: written(question),
    whyAsk: written(why),
    answers: new Map(options.map((answer) => [answer.id, toAnswer(answer)])),
  });
  const questions = tree.nodes.filter((node) => node.kind === 'question');
  return writeYaml({
    id: tree.id,
    scope: tree.scope,
    indentWidth: tree.indentWidth === DEFAULT_INDENT_WIDTH ? undefined : tree.indentWidth,
    rootQuestion: tree.nodes[0].id,
    questions: new Map(questions.map((question) => [question.id, toQuestion(question)])),
  });
}

function toOutcome({ id, heading, sentiment, description, path, tips, link }: Result) {
  return {
    id,
    label: written(heading),
    sentiment,
    description: written(description),
    path,
    tips: tips?.map(written),
    link: link?.label === undefined ? link?.href : { href: link.href, label: written(link.label) },
  };
}
