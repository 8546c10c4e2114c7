import type { DataEntry, DataMap, DataText } from '../../core/data-node.ts';
import { quote, type Position } from '../../core/diagnostic.ts';
import { isBlank, readFields, uniqueEntries } from '../../core/fields.ts';
import { LIMITS } from '../../core/limits.ts';
import { withSource } from '../../core/model.ts';
import { suggest } from '../../core/nearest.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { readYaml } from '../../core/yaml/index.ts';
import { inline, readResult } from './draft.ts';
import type { DraftAnswer, DraftQuestion, DraftResult } from './draft.ts';
import { buildTree, reportTooMany } from './graph.ts';
import type { Result, Tree } from './model.ts';
import { answerSchema, outcomeSchema, questionSchema, treeSchema } from './schema.ts';

// Each suggestion compares against every id, so a flood of bad ones would take quadratic time.
const MOST_SUGGESTIONS = 100;

/** Reads a tree in the YAML format. `fenceId` stands in for a missing `id`. */
export function readYamlTree(
  text: string,
  origin: Position,
  context: ParseContext,
  fenceId?: DataText,
): Tree | undefined {
  const { report } = context;
  const document = readYaml(text, origin, report);
  if (!document) return undefined;
  const top = readFields(document, treeSchema, { owner: 'the tree', report });
  if (document.kind !== 'map') return undefined;

  const id = top.id ?? fenceId;
  if (!id) {
    const hint = 'Add a line such as "id: my-tree". It names the tree in shared URLs.';
    report.error(document.at, 'missing-field', 'Missing "id" in the tree.', hint);
  } else if (fenceId && fenceId.value !== id.value) {
    const message = `The fence's id is ${quote(fenceId.value)}, but the tree's is ${quote(id.value)}, which is the one used.`;
    report.warn(fenceId.at, 'id-mismatch', message, 'Make them the same, or remove the fence’s.');
  }
  if (!top.scope) {
    const hint = 'Add a line such as "scope: caching", so that programs can tell what it is about.';
    report.warn(document.at, 'missing-scope', 'The tree has no "scope".', hint);
  }

  const entries = top.questions ? uniqueEntries(top.questions, report) : [];
  if (entries.length > LIMITS.nodes) {
    reportTooMany(document.at, report);
    return undefined;
  }
  const reader = new QuestionReader(entries, context);
  const tree = buildTree(
    {
      id: id?.value,
      scope: top.scope?.value,
      indentWidth: top.indentWidth?.value,
      root: top.questions && top.rootQuestion && reader.find(top.rootQuestion, 'rootQuestion'),
      questions: [...reader.questions.values()],
    },
    report,
  );
  return tree && withSource(tree, () => text);
}

class QuestionReader {
  readonly questions = new Map<string, DraftQuestion>();
  readonly #outcomes = new Map<string, DraftResult>();
  readonly #context: ParseContext;
  #suggestions = 0;

  constructor(entries: DataEntry[], context: ParseContext) {
    this.#context = context;
    // Every question exists before any is read, since an answer may lead to a later one.
    const drafts = entries.map((entry) => {
      const step = { kind: 'question', id: entry.key, question: '' } as const;
      const draft: DraftQuestion = { at: entry.at, step, answers: [] };
      this.questions.set(entry.key, draft);
      return { entry, draft };
    });
    for (const { entry, draft } of drafts) this.#readQuestion(entry, draft);
  }

  find({ value: id, at }: DataText, field: string): DraftQuestion | undefined {
    const question = this.questions.get(id);
    if (question) return question;
    const canSuggest = this.questions.size > 0 && this.#suggestions++ < MOST_SUGGESTIONS;
    const hint = canSuggest ? suggest(id, [...this.questions.keys()]) : 'Add it to "questions".';
    const message = `"${field}" names ${quote(id)}, but there is no such question.`;
    this.#context.report.error(at, 'dangling-reference', message, hint);
    return undefined;
  }

  #readQuestion({ key, at, value }: DataEntry, draft: DraftQuestion): void {
    const { report } = this.#context;
    const owner = `question ${quote(key)}`;
    const fields = readFields(value, questionSchema, { owner, at, report });
    if (!fields.whyAsk && value.kind === 'map') {
      const hint = 'Add "whyAsk", to tell readers and programs why the answer matters.';
      report.warn(at, 'missing-why', `There is no "whyAsk" in ${owner}.`, hint);
    }
    if (fields.answers?.entries.length === 0) {
      report.error(at, 'missing-field', `There are no answers in ${owner}.`, 'Add two or more.');
    }
    draft.step.question = inline(fields.text, this.#context) ?? '';
    draft.step.why = inline(fields.whyAsk, this.#context);
    const answers = fields.answers ? uniqueEntries(fields.answers, report) : [];
    draft.answers = answers.map((answer) => this.#readAnswer(answer, owner));
  }

  #readAnswer({ key, at, value }: DataEntry, question: string): DraftAnswer {
    const { report } = this.#context;
    const owner = `answer ${quote(key)} of ${question}`;
    const fields = readFields(value, answerSchema, { owner, at, report });
    const { nextQuestion, outcome } = fields;
    const targets = (value.kind === 'map' ? value.entries : []).filter(
      (entry) => ['nextQuestion', 'outcome'].includes(entry.key) && !isBlank(entry.value),
    );
    if (nextQuestion && outcome) {
      const message = `There are both "nextQuestion" and "outcome" in ${owner}.`;
      report.error(at, 'ambiguous-answer', message, 'Keep exactly one of them.');
    } else if (targets.length === 0) {
      const message = `There is neither "nextQuestion" nor "outcome" in ${owner}.`;
      report.error(at, 'dead-end', message, 'Add exactly one of them.');
    }
    const result = outcome && this.#readOutcome(outcome, owner);
    return {
      at: nextQuestion?.at ?? at,
      answer: {
        id: key,
        label: inline(fields.value, this.#context) ?? '',
        hint: inline(fields.hint, this.#context),
      },
      next: nextQuestion ? this.find(nextQuestion, 'nextQuestion') : result,
    };
  }

  /** An outcome that comes again may leave out details, but may not contradict them. */
  #readOutcome(node: DataMap, answer: string): DraftResult | undefined {
    const { report } = this.#context;
    const fields = readFields(node, outcomeSchema, { owner: `the outcome of ${answer}`, report });
    const step = readResult(fields.id?.value ?? '', fields.label, fields, this.#context);
    if (!fields.id || !fields.label) return undefined;

    const shared = this.#outcomes.get(step.id) ?? { at: fields.id.at, step };
    this.#outcomes.set(step.id, shared);
    const conflict = (Object.keys(step) as (keyof Result)[]).find(
      (key) => key in shared.step && JSON.stringify(shared.step[key]) !== JSON.stringify(step[key]),
    );
    if (conflict) {
      const field = conflict === 'heading' ? 'label' : conflict;
      const message = `Duplicate outcome id ${quote(step.id)}: on line ${shared.at.line} it has another "${field}".`;
      report.error(fields.id.at, 'duplicate-id', message, 'Make them the same, or change one id.');
    } else Object.assign(shared.step, step);
    return shared;
  }
}
