import { quote, type Position } from '../../../core/diagnostic.ts';
import { plainText } from '../../../core/inline.ts';
import { withSource } from '../../../core/model.ts';
import type { ParseContext } from '../../../core/parse-inline.ts';
import { createLocator } from '../../../core/position.ts';
import { readYaml } from '../../../core/yaml/index.ts';
import { readHeader } from '../draft.ts';
import { buildTree } from '../graph.ts';
import { chooseId, idFromText, type FenceNames } from '../ids.ts';
import { titleOf, type Step, type Tree } from '../model.ts';
import { headerSchema } from '../schema.ts';
import { createTextLocator, readYamlFields } from '../yaml-fields.ts';
import { findStart, oneLine, reachedFrom, toBoxes } from './boxes.ts';
import { splitMermaid } from './detect.ts';
import { toDrafts } from './drafts.ts';
import { parseFlowchart } from './parse.ts';

/** Reads a Mermaid flowchart as a tree. It needs no id or scope, as Mermaid has no place for them. */
export function readMermaidTree(
  text: string,
  origin: Position,
  context: ParseContext,
  fence: FenceNames = {},
): Tree | undefined {
  const { report } = context;
  const { frontMatter, code } = splitMermaid(text);
  const fields = frontMatter
    ? readFrontMatter(frontMatter.yaml, createLocator(text, origin)(frontMatter.offset), context)
    : {};
  const header = readHeader(
    { ...fields, id: chooseId(fields.id, fence.id, report), scope: fields.scope ?? fence.scope },
    { ...context, startOfText: createTextLocator(text, origin) },
  );
  const chart = parseFlowchart(code, origin, report);
  if (!chart) return undefined;

  const boxes = toBoxes(chart, report);
  const start = findStart(boxes);
  if (!start) {
    const hint = 'Join its nodes with arrows, such as A -->|Yes| B.';
    if (!report.failed)
      report.error(origin, 'invalid-mermaid', 'The flowchart has no arrows.', hint);
    return undefined;
  }
  const reached = reachedFrom(start);
  for (const { at, id, lines } of boxes.filter((box) => !reached.has(box))) {
    const message = `No path from the start reaches ${quote(oneLine(lines) || id)}, so it is left out.`;
    report.warn(at, 'unreachable', message, 'Add an arrow that leads to it, or remove it.');
  }

  const { root, intro } = toDrafts(start, reached, context, header.intro === undefined);
  const fileName = /([^/\\]*?)(\.tree)?\.mmd$/i.exec(origin.file)?.[1];
  const names = [fileName, header.title, plainText(titleOf(root.step as Step))];
  const id = header.id ?? names.map((name) => idFromText(name ?? '')).find(Boolean) ?? 'flowchart';
  const tree = buildTree(
    { ...header, id, intro: header.intro ?? intro, root, questions: [] },
    report,
  );
  return tree && withSource(tree, () => text);
}

function readFrontMatter(yaml: string, at: Position, { report }: ParseContext) {
  const node = readYaml(yaml, at, report);
  if (!node) return {};
  // The keys `config` and `displayMode` are Mermaid's own settings.
  const isOurs = ({ key }: { key: string }) => key !== 'config' && key !== 'displayMode';
  const ours = node.kind === 'map' ? { ...node, entries: node.entries.filter(isOurs) } : node;
  return readYamlFields(ours, headerSchema, { owner: 'the front matter', report });
}
