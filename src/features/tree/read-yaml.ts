import type { DataEntry } from '../../core/data-node.ts';
import { quote, type Position, type Report } from '../../core/diagnostic.ts';
import { isBlank, uniqueEntries } from '../../core/fields.ts';
import { LIMITS } from '../../core/limits.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { readYaml } from '../../core/yaml/index.ts';
import { readHeader, readHref, readQuestionText } from './draft.ts';
import type { DraftAnswer, DraftQuestion } from './draft.ts';
import { buildTree, reportTooMany } from './graph.ts';
import { chooseId, createFinder, type FenceNames } from './ids.ts';
import type { Tree } from './model.ts';
import { Outcomes } from './outcomes.ts';
import { answerSchema, questionSchema, treeSchema } from './schema.ts';
import { inline, type TextContext } from './text-fields.ts';
import { createTextLocator, readYamlFields } from './yaml-fields.ts';

/** Reads a tree in the YAML format. The fence's `id` and `scope` stand in for missing ones. */
export function readYamlTree(
  text: string,
  origin: Position,
  parseContext: ParseContext,
  fence: FenceNames = {},
): Tree | undefined {
  const context = { ...parseContext, startOfText: createTextLocator(text, origin) };
  const { report } = context;
  const document = readYaml(text, origin, report);
  if (!document) return undefined;
  const top = readYamlFields(document, treeSchema, { owner: 'the tree', report });
  if (document.kind !== 'map') return undefined;

  const id = chooseId(top.id, fence.id, report);
  if (!id) {
    const hint = 'Add a line such as "id: my-tree". It names the tree in shared URLs.';
    report.error(document.at, 'missing-field', 'Missing "id" in the tree.', hint);
  }
  const scope = top.scope ?? fence.scope;
  if (!scope) {
    const hint = 'Add a line such as "scope: caching", so that programs can tell what it is about.';
    report.warn(document.at, 'missing-scope', 'The tree has no "scope".', hint);
  }

  const entries = top.questions ? uniqueEntries(top.questions, report) : [];
  if (entries.length > LIMITS.nodes) {
    reportTooMany(document.at, report);
    return undefined;
  }
  const { questions, find } = readQuestions(entries, context);
  const tree = buildTree(
    {
      ...readHeader({ ...top, id, scope }, context),
      root: top.questions && top.rootQuestion && find(top.rootQuestion, '"rootQuestion"'),
      questions: [...questions.values()],
    },
    report,
  );
  return tree && withSource(tree, () => text);
}

function reportMissingWhy([first, ...others]: DraftQuestion[], report: Report): void {
  if (!first) return;
  const more = others.length > 0 ? `, or in ${others.length} more` : '';
  const message = `There is no "whyAsk" in question ${quote(first.step.id)}${more}.`;
  const hint = 'Add "whyAsk", to tell readers and programs why the answer matters.';
  report.warn(first.at, 'missing-why', message, hint);
}

function readQuestions(entries: DataEntry[], context: TextContext) {
  const { report } = context;
  const questions = new Map<string, DraftQuestion>();
  const outcomes = new Outcomes(context);
  const find = createFinder(questions, 'question', report);
  // Every question exists before any is read, since an answer may lead to a later one.
  const drafts = entries.map((entry) => {
    const step = { kind: 'question', id: entry.key, question: '' } as const;
    const draft: DraftQuestion = { at: entry.at, step, answers: [] };
    questions.set(entry.key, draft);
    return { entry, draft };
  });
  for (const { entry, draft } of drafts) readQuestion(entry, draft);
  outcomes.resolveLabels(questions.keys());
  const withoutWhy = drafts
    .filter(({ entry, draft }) => entry.value.kind === 'map' && draft.step.why === undefined)
    .map(({ draft }) => draft);
  reportMissingWhy(withoutWhy, report);
  return { questions, find };

  function readQuestion({ key, at, value }: DataEntry, draft: DraftQuestion): void {
    const owner = `question ${quote(key)}`;
    const fields = readYamlFields(value, questionSchema, { owner, at, report });
    if (fields.answers?.entries.length === 0) {
      report.error(at, 'missing-field', `There are no answers in ${owner}.`, 'Add one or more.');
    }
    const { text: question, whyAsk: why, body } = fields;
    draft.step = readQuestionText(key, { question, why, body }, context);
    const answers = fields.answers ? uniqueEntries(fields.answers, report) : [];
    draft.answers = answers.map((answer) => readAnswer(answer, owner));
  }

  function readAnswer({ key, at, value }: DataEntry, question: string): DraftAnswer {
    const owner = `answer ${quote(key)} of ${question}`;
    const fields = readYamlFields(value, answerSchema, { owner, at, report });
    const { nextQuestion, outcome, link } = fields;
    const hasTarget = (value.kind === 'map' ? value.entries : []).some(
      (entry) => ['nextQuestion', 'outcome', 'link'].includes(entry.key) && !isBlank(entry.value),
    );
    const leadsOn = nextQuestion ?? outcome;
    if (nextQuestion && outcome) {
      const message = `Found both "nextQuestion" and "outcome" in ${owner}.`;
      report.error(at, 'ambiguous-answer', message, 'Keep exactly one of them.');
    } else if (link && leadsOn) {
      const message = `The "link" of ${owner} is ignored, because the answer leads elsewhere.`;
      report.warn(link.at, 'ambiguous-answer', message, 'Move it into the outcome, or remove it.');
    } else if (!hasTarget) {
      const message = `There is neither "nextQuestion" nor "outcome" in ${owner}.`;
      report.error(at, 'dead-end', message, 'Add one of them, or a "link" to another page.');
    }
    const draft: DraftAnswer = {
      at: nextQuestion?.at ?? at,
      answer: {
        id: key,
        label: inline(fields.value ?? { kind: 'text', at, value: key }, context) ?? '',
        hint: inline(fields.hint, context),
        href: leadsOn ? undefined : readHref(link, context),
      },
      next: nextQuestion && find(nextQuestion, '"nextQuestion"'),
    };
    if (outcome) outcomes.read(outcome, draft, owner);
    return draft;
  }
}
