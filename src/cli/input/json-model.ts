import { z } from 'zod';
import type { Position, Report } from '../../core/diagnostic.ts';
import type { Model } from '../../core/model.ts';
import { describeIssues } from '../../core/schema-issues.ts';
import { readDataHierarchy } from '../../features/hierarchy/read-data.ts';
import { readDataTree } from '../../features/tree/read-data.ts';

const version = z.literal(
  1,
  'Expected format version 1. A later one needs a later starlight-wayfinder',
);
const modelSchema = z.discriminatedUnion('type', [
  z.looseObject({
    type: z.literal('decision-tree'),
    version,
    nodes: z.array(
      z.looseObject({ options: z.array(z.looseObject({ next: z.int() })).optional() }),
    ),
  }),
  z.looseObject({ type: z.literal('hierarchy'), version }),
]);

/** Reads a model from the catalogue. It is turned back into typed data, and checked as that is. */
export function readJsonModel(text: string, at: Position, report: Report): Model | undefined {
  let json: unknown;
  try {
    json = JSON.parse(text, (_, value) =>
      typeof value?.markdown === 'string' ? value.markdown : value,
    );
  } catch (error) {
    const { message } = error as Error;
    const [, line = 1, column = 1] = /line (\d+) column (\d+)/.exec(message) ?? [];
    report.error(
      { ...at, line: Number(line), column: Number(column) },
      'invalid-json',
      'This is not valid JSON.',
      message,
    );
    return undefined;
  }
  const parsed = modelSchema.safeParse(json, { reportInput: true });
  if (!parsed.success) {
    for (const problem of describeIssues(parsed.error.issues, modelSchema)) {
      report.error(at, 'invalid-json', 'This is not the model of a tree or a hierarchy.', problem);
    }
    return undefined;
  }

  const model = parsed.data;
  const { id, scope } = model;
  if (model.type === 'hierarchy') {
    return readDataHierarchy({ id, scope, type: model.hierarchyType, items: model.items }, at, {
      report,
    });
  }
  const { nodes, indentWidth } = model;
  for (const option of nodes.flatMap(({ options = [] }) => options)) {
    Object.assign(option, { next: nodes[option.next] });
  }
  return readDataTree({ id, scope, indentWidth, root: nodes[0] }, at, { report });
}
