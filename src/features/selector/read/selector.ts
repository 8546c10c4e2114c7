import { fromValue, type DataNode, type DataText } from '../../../core/data-node.ts';
import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { readFields } from '../../../core/fields.ts';
import { ItemLimit } from '../../../core/item-limit.ts';
import { LIMITS } from '../../../core/limits.ts';
import { compact, withSource } from '../../../core/model.ts';
import type { ParseContext } from '../../../core/parse-inline.ts';
import { checkSize, cleanText } from '../../../core/text.ts';
import { checkCoverage } from '../check/coverage.ts';
import { checkPlaceholders, LONGEST_BODY } from '../check/placeholders.ts';
import type { Body, Result, Selector } from '../model.ts';
import { resultSchema, selectorSchema } from '../schema.ts';
import { selectorToYaml } from '../to-yaml.ts';
import { entriesById, flag, inline, writtenField } from './context.ts';
import type { ReadContext, WrittenText } from './context.ts';
import { readQuestion } from './question.ts';
import { Names, readWhen } from './when.ts';

/** What a fence says about its selector. `id` and `scope` stand in for fields that the YAML lacks. */
export interface Header {
  id?: DataText;
  scope?: DataText;
  /** Whether the answers may be for a whole page, so that the selector needs no results. */
  appliesToPage?: boolean;
}

/** Reads and checks a selector, whether it was written as YAML or as typed data. */
export function readSelector(
  node: DataNode,
  given: ParseContext & Pick<ReadContext, 'written'>,
  header: Header = {},
): Selector | undefined {
  const { report } = given;
  const context: ReadContext = {
    ...given,
    limit: new ItemLimit(report),
    positions: new Map(),
    insertPositions: new Map(),
  };
  const top = readFields(node, selectorSchema, { owner: 'the selector', report });
  if (node.kind !== 'map') return undefined;
  const id = readId(node, top.id, header.id, report);

  const entries = top.questions ? entriesById(top.questions, 'questions', report) : [];
  const tooMany = entries[LIMITS.depth];
  if (tooMany) {
    const message = `This selector has ${entries.length} questions, and the limit is ${LIMITS.depth}.`;
    report.error(tooMany.at, 'too-many-nodes', message, 'Split it into smaller selectors.');
    return undefined;
  }
  const names = new Names(
    entries.map(({ key }) => key),
    report,
  );
  const questions = entries.map((entry) => readQuestion(entry, names, context));
  const results = (top.results?.items ?? [])
    .filter(({ at }) => context.limit.admits(at, 1))
    .map((item) => readResult(item, names, context));
  if (context.limit.passed) return undefined;
  if (top.questions && questions.length === 0)
    report.error(
      top.questions.at,
      'missing-field',
      'The selector has no questions.',
      'Add one or more.',
    );
  if (results.length === 0 && !header.appliesToPage) {
    const hint = 'Add a list of "results", each with a "body", or show it with applyTo="page".';
    report.error((top.results ?? node).at, 'missing-field', 'The selector has no results.', hint);
  }

  const selector: Selector = compact({
    type: 'selector',
    version: 1,
    id,
    scope: (top.scope ?? header.scope)?.value,
    title: inline(top.title, context),
    questions,
    results,
  });
  const positionOf = (item: object) => context.positions.get(item) ?? top.results?.at ?? node.at;
  checkPlaceholders(
    selector,
    (item) => context.insertPositions.get(item) ?? positionOf(item),
    report,
  );
  if (report.failed) return undefined;
  checkCoverage(selector, positionOf, report);
  return selector;
}

function readId(node: DataNode, own: Header['id'], fence: Header['id'], report: Report): string {
  const id = (own ?? fence)?.value;
  if (!id) {
    const hint = 'Add a line such as "id: install". It names the selector in shared URLs.';
    report.error(node.at, 'missing-field', 'Missing "id" in the selector.', hint);
  } else if (fence && fence.value !== id) {
    const message = `The fence’s id is ignored, because the selector has the id ${quote(id)}.`;
    report.warn(fence.at, 'id-mismatch', message, 'Remove one of the two.');
  }
  return id ?? '';
}

function readResult(node: DataNode, names: Names, context: ReadContext): Result {
  const { report } = context;
  const fields = readFields(node, resultSchema, { owner: 'the result', report });
  const written = writtenField(node, 'body', context) ?? { text: '', at: node.at };
  if (written.text.length > LONGEST_BODY) {
    const message = `This body has ${written.text.length} characters, and the limit is ${LONGEST_BODY}.`;
    report.error(written.at, 'too-large', message, 'Move the detail to a page and link to that.');
  }
  const result: Result = compact({
    id: fields.id?.value,
    when: readWhen(node, names, report),
    otherwise: flag(fields.otherwise),
    body: toBody(written),
  });
  context.positions.set(result, node.at);
  return result;
}

function toBody({ text, at }: WrittenText): Body {
  const lines = cleanText(text).normalize('NFC').split('\n');
  // A template literal that starts with a line break has the indent of the code around it.
  const indent = (lines[0] === '' && /^[ \t]*/.exec(lines[1] ?? '')?.[0]) || '';
  const markdown = lines
    .map((line) => line.slice(line.startsWith(indent) ? indent.length : 0).trimEnd())
    .join('\n')
    .trim();
  return Object.defineProperty({ markdown }, 'at', { value: at });
}

/** In typed data, the text as it was written is still in the author's object. */
const writtenInData: ReadContext['written'] = ({ object = {} }, { key, at }) => {
  const text: unknown = Reflect.get(object, key);
  return typeof text === 'string' ? { text: text.normalize('NFC'), at } : undefined;
};

/** Reads a selector written as typed data. Its types are not trusted, as the file may be JavaScript. */
export function readDataSelector(
  definition: unknown,
  origin: Position,
  context: ParseContext,
): Selector | undefined {
  const selector = readSelector(fromValue(definition, origin), {
    ...context,
    written: writtenInData,
  });
  if (!selector || !checkSize(JSON.stringify(selector).length, origin, context.report))
    return undefined;
  return withSource(selector, () => selectorToYaml(selector));
}
