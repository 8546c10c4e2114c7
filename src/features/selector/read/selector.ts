import type { DataNode, DataText } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { readFields } from '../../../core/fields.ts';
import { ItemLimit } from '../../../core/item-limit.ts';
import { LIMITS } from '../../../core/limits.ts';
import { compact } from '../../../core/model.ts';
import type { ParseContext } from '../../../core/parse-inline.ts';
import { checkCoverage } from '../check/coverage.ts';
import { checkPlaceholders } from '../check/placeholders.ts';
import type { Selector } from '../model.ts';
import { selectorSchema } from '../schema.ts';
import { entriesById, inline, type ReadContext } from './context.ts';
import { Names } from './names.ts';
import { readQuestion } from './question.ts';
import { readResult } from './result.ts';

/** A fence's attributes, which stand in for the fields that its YAML does not have. */
export type Header = { id?: DataText; scope?: DataText };

/** Reads and checks a selector, whether it was written as YAML or as typed data. */
export function readSelector(
  node: DataNode,
  given: ParseContext & Pick<ReadContext, 'written'>,
  header: Header = {},
): Selector | undefined {
  const { report } = given;
  const context: ReadContext = { ...given, limit: new ItemLimit(report), positions: new Map() };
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
  for (const [name, items] of [
    ['questions', questions],
    ['results', results],
  ] as const) {
    const at = items.length === 0 && top[name]?.at;
    if (at) report.error(at, 'missing-field', `The selector has no ${name}.`, 'Add one or more.');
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
  checkPlaceholders(selector, report);
  if (report.failed) return undefined;
  checkCoverage(
    selector,
    (item) => context.positions.get(item) ?? top.results?.at ?? node.at,
    report,
  );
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
