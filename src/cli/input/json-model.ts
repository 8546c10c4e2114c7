import { z } from 'zod';
import type { CheckOptions } from '../../core/checked.ts';
import { WayfinderError, type Position, type Report } from '../../core/diagnostic.ts';
import type { FenceKind } from '../../core/fence.ts';
import type { Model } from '../../core/model.ts';
import { describeIssues } from '../../core/schema-issues.ts';
import { DATA_KINDS, loadEntry } from './kinds.ts';

type Json = Record<string, unknown>;
type Define = (definition: unknown, options: CheckOptions) => Model;

const answerSchema = z.looseObject({ next: z.int() });

/** What `modelToDefinition` relies on. The rest is checked as typed data is. */
const treeModelSchema = z.looseObject({
  nodes: z.array(z.looseObject({ options: z.array(answerSchema).optional() })),
});

/** Turns a model, whose text is already plain Markdown again, into input for `defineTree`. */
function modelToDefinition(model: z.output<typeof treeModelSchema>): object {
  const nodes = model.nodes.map(
    ({ whyBlock, descriptionBlock, note, ...node }): Record<string, unknown> => ({
      ...Object.fromEntries(Object.entries(node).filter(([key]) => key !== 'formerId')),
      ...(note !== undefined && { body: [node.body, note].filter(Boolean).join('\n\n') }),
      ...(whyBlock !== undefined && { why: whyBlock }),
      ...(descriptionBlock !== undefined && { description: descriptionBlock }),
    }),
  );
  model.nodes.forEach(({ options }, index) => {
    if (!options) return;
    const written = options.map(({ id, label, hint, href, next }) =>
      href === undefined ? { id, label, hint, next: nodes[next] } : { id, label, hint, link: href },
    );
    Object.assign(nodes[index] ?? {}, { options: written });
  });
  const { id, scope, title, intro, labels, indentWidth } = model;
  return { id, scope, title, intro, labels, indentWidth, root: nodes[0] };
}

/** For the kinds whose model differs from their typed data by more than `type` and `version`. */
const CONVERSIONS: Record<string, z.ZodType> = {
  'decision-tree': treeModelSchema.transform(modelToDefinition),
  hierarchy: z.looseObject({}).transform(({ id, scope, hierarchyType, items }) => ({
    id,
    scope,
    type: hierarchyType,
    items,
  })),
};

const READABLE_KINDS = DATA_KINDS.filter(({ name, walk }) => walk ?? name in CONVERSIONS);

const headerSchema = z.looseObject({
  type: z.enum(READABLE_KINDS.map(({ name }) => name)),
  version: z.literal(1, 'Expected format version 1. A later one needs a later starlight-wayfinder'),
});

/** Reads a model from the catalogue. It is converted to typed data and checked in the same way. */
export async function readJsonModel(
  text: string,
  at: Position,
  report: Report,
): Promise<Model | undefined> {
  const json = parseJson(text, at, report);
  if (json === undefined) return undefined;
  const check = <Schema extends z.ZodType>(schema: Schema, value: unknown) => {
    const parsed = schema.safeParse(value, { reportInput: true });
    for (const problem of describeIssues(parsed.error?.issues ?? [], schema)) {
      report.error(at, 'invalid-json', 'This is not a model that this command can read.', problem);
    }
    return parsed.data;
  };
  const model = check(headerSchema, json);
  if (!model) return undefined;
  const fields: Json = { ...model };
  delete fields.type;
  delete fields.version;
  const definition = check(CONVERSIONS[model.type] ?? z.unknown(), fields);
  if (!definition) return undefined;

  const entry = await loadEntry(
    READABLE_KINDS.find(({ name }) => name === model.type) as FenceKind,
  );
  const define = Object.entries(entry).find(([name]) => name.startsWith('define'))?.[1] as Define;
  try {
    return define(definition, { ...at, onWarning: (warning) => report.add([warning]) });
  } catch (error) {
    if (!(error instanceof WayfinderError)) throw error;
    report.add(error.diagnostics);
    return undefined;
  }
}

/** Parses a model, with each piece of text as the Markdown that it was made from. */
function parseJson(text: string, at: Position, report: Report): unknown {
  try {
    return JSON.parse(text, (_, value) =>
      typeof value?.markdown === 'string' ? value.markdown : value,
    );
  } catch (error) {
    const { message } = error as Error;
    const [, line = 1, column = 1] = /line (\d+) column (\d+)/.exec(message) ?? [];
    const place = { ...at, line: Number(line), column: Number(column) };
    report.error(place, 'invalid-json', 'This is not valid JSON.', message);
    return undefined;
  }
}
