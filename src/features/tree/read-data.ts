import { fromValue, type DataMap, type DataNode, type DataText } from '../../core/data-node.ts';
import { quote, type Position } from '../../core/diagnostic.ts';
import { expectKind, isBlank, readFields, type Fields } from '../../core/fields.ts';
import { plainText } from '../../core/inline.ts';
import { LIMITS } from '../../core/limits.ts';
import { withSource } from '../../core/model.ts';
import { suggest } from '../../core/nearest.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { checkSize } from '../../core/text.ts';
import { readHref, readHeader, readQuestionText, readResult } from './draft.ts';
import type { Draft, DraftAnswer, DraftQuestion } from './draft.ts';
import { buildTree, warnOfNoQuestion, reportTooDeep, reportTooMany } from './graph.ts';
import { createFinder } from './ids.ts';
import { answerIdFor, type Tree } from './model.ts';
import {
  definitionSchema,
  linkOptionSchema,
  optionSchema,
  questionNodeSchema,
  resultNodeSchema,
} from './schema.ts';
import { inline, withoutIndent } from './text-fields.ts';
import { treeToYaml } from './to-yaml.ts';

/** Reads a tree written as typed data. Everything is validated, because the file may be JavaScript. */
export function readDataTree(
  definition: unknown,
  origin: Position,
  context: ParseContext,
): Tree | undefined {
  const { report } = context;
  const top = readFields(withoutIndent(fromValue(definition, origin)), definitionSchema, {
    owner: 'the tree',
    report,
  });
  const root = top.root && readNodes(top.root, context);
  const tree = buildTree({ ...readHeader(top, context), root, questions: [] }, report);
  if (!tree || !checkSize(JSON.stringify(tree).length, origin, report)) return undefined;
  if (root && !root.answers) warnOfNoQuestion(root.at, 'Make its "root" a question.', report);
  return withSource(tree, () => treeToYaml(tree));
}

function fieldOf(node: DataNode, name: string): DataNode | undefined {
  const entries = node.kind === 'map' ? node.entries : [];
  return entries.find(({ key, value }) => key === name && !isBlank(value))?.value;
}

function readNodes(start: DataMap, context: ParseContext): Draft | undefined {
  const { report } = context;
  const byObject = new Map<object | undefined, Draft>();
  const byId = new Map<string, Draft>();
  /** The answers that name a node by its id, which may be read only later. */
  const references = new Map<DraftAnswer, DataText>();
  let refused = false;

  // An option, such as `domainQuadrant` returns, stands for the node that it leads to.
  const first = fieldOf(start, 'kind') ? undefined : fieldOf(start, 'next');
  const root = readNode(first?.kind === 'map' ? first : start, 0);
  if (refused) return root;
  const find = createFinder(byId, 'node', report);
  for (const [answer, id] of references) answer.next = find(id, '"next"');
  return root;

  function readNode(node: DataMap, depth: number): Draft | undefined {
    const known = byObject.get(node.object);
    if (known || refused) return known;
    // Copies of a node count only once in the end, but reading them must stop somewhere too.
    const isTooMany = byId.size > LIMITS.nodes || byObject.size > LIMITS.nodes * 10;
    if (isTooMany || depth > LIMITS.depth) {
      refused = true;
      (isTooMany ? reportTooMany : reportTooDeep)({ ...node.at, path: 'root' }, report);
      return undefined;
    }

    const kind = fieldOf(node, 'kind');
    const kindName = kind?.kind === 'text' ? kind.value : '';
    if (kindName !== 'question' && kindName !== 'result') {
      const message = `Expected a node's "kind", but found ${kindName ? quote(kindName) : 'none'}.`;
      const hint = suggest(kindName, ['question', 'result']);
      report.error(node.at, 'invalid-value', message, hint);
      return undefined;
    }
    const draft = kindName === 'question' ? readQuestion(node, depth) : readResultNode(node);
    const shared = share(draft);
    byObject.set(node.object, shared);
    return shared;
  }

  function readResultNode(node: DataMap): Draft {
    const fields = readFields(withoutIndent(node), resultNodeSchema, {
      owner: 'the result',
      report,
    });
    const step = readResult(fields.id?.value ?? '', fields.heading, fields, context);
    return { at: node.at, step };
  }

  function readQuestion(node: DataMap, depth: number): Draft {
    const fields = readFields(withoutIndent(node), questionNodeSchema, {
      owner: 'the question',
      report,
    });
    const draft: DraftQuestion = {
      at: node.at,
      step: readQuestionText(fields.id?.value ?? '', fields, context),
      answers: [],
    };
    // Known before its options are read, so that a retry finds it.
    byObject.set(node.object, draft);

    const options = fields.options?.items;
    if (options?.length === 0) {
      report.error(node.at, 'missing-field', 'The question has no options.', 'Add one or more.');
    }
    const ids = new Set<string>();
    for (const option of options ?? []) {
      const read = readOption(option, depth);
      const { id } = read.answer;
      if (id && ids.has(id)) {
        const message = `Duplicate option id ${quote(id)} in question ${quote(draft.step.id)}.`;
        report.error(option.at, 'duplicate-id', message, 'Give one of them another "id" or label.');
      }
      ids.add(id);
      draft.answers.push(read);
    }
    return draft;
  }

  function readOption(node: DataNode, depth: number): DraftAnswer {
    const isLink = !fieldOf(node, 'next') && fieldOf(node, 'link');
    const fields: Fields<typeof linkOptionSchema> & { next?: DataNode } = readFields(
      node,
      isLink ? linkOptionSchema : optionSchema,
      { owner: 'the option', report },
    );
    const { next } = fields;
    const label = inline(fields.label, context) ?? '';
    const id = fields.id?.value ?? answerIdFor(plainText(label));
    const href = readHref(fields.link, context);
    const answer: DraftAnswer = {
      at: node.at,
      answer: { id, label, hint: inline(fields.hint, context), href },
      next: undefined,
    };
    if (next?.kind === 'text') references.set(answer, next);
    else if (next && expectKind(next, 'map', '"next"', report)) {
      answer.next = readNode(next, depth + 1);
    }
    return answer;
  }

  /** Two equal nodes with one id, as from a function called twice, are one node. */
  function share(draft: Draft): Draft {
    const { id } = draft.step;
    const earlier = byId.get(id);
    if (!id || !earlier) {
      byId.set(id, draft);
      return draft;
    }
    const target = (each: DraftAnswer) => each.next?.step.id ?? references.get(each)?.value;
    const content = ({ step, answers }: Draft) =>
      JSON.stringify([step, answers?.map((each) => [each.answer, target(each)])]);
    if (content(earlier) === content(draft)) return earlier;
    const message = `Duplicate id ${quote(id)}: the node at ${earlier.at.path} has it too.`;
    report.error(draft.at, 'duplicate-id', message, 'Change one of the ids.');
    return draft;
  }
}
