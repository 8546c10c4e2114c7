import type { Heading, Nodes, RootContent } from 'mdast';
import type { z } from 'zod';
import type { DataText } from '../../../core/data-node.ts';
import { Report } from '../../../core/diagnostic.ts';
import type { ContainerInput } from '../../../core/fence.ts';
import { readFields, type Fields } from '../../../core/fields.ts';
import { plainText } from '../../../core/inline.ts';
import { compact, withSource } from '../../../core/model.ts';
import { parseInline, type ParseContext } from '../../../core/parse-inline.ts';
import { parseAttributes } from '../../../markdown/fence-attributes.ts';
import type { Draft } from '../draft.ts';
import { buildTree } from '../graph.ts';
import { createIds, idFromText, type FenceNames } from '../ids.ts';
import type { Tree } from '../model.ts';
import { labelsSchema, resultDetailsSchema } from '../schema.ts';
import { createBlock, prose } from '../text-fields.ts';
import { sectionsByAnchor } from './anchors.ts';
import { createAnswerReader } from './answers.ts';
import { endOffset, startOffset } from './links.ts';
import { splitSections, type Section } from './sections.ts';

const resultSchema = resultDetailsSchema.pick({ sentiment: true, path: true });

/** Reads a `::::decision-tree` container. `outline` lists the indices of its nodes in the order of the page. */
export function readMarkdownTree(
  input: ContainerInput,
  names: FenceNames,
  context: ParseContext,
): { tree: Tree; outline: number[] } | undefined {
  const { report } = context;
  const { intro, settings, sections } = splitSections(input);
  if (!sections[0]) {
    const hint = 'Start each question and each result with a heading, such as "## Is it on?".';
    report.error(input.at, 'missing-field', 'This decision tree has no headings.', hint);
    return undefined;
  }
  // Headings and bodies are rendered by the page, which also reports what is wrong with them.
  const quiet = { resolveWikilink: context.resolveWikilink, report: new Report() };
  const titleOf = (heading: Heading) =>
    parseInline(headingText(heading, input), input.locate(heading), quiet);
  const anchors = sectionsByAnchor(sections, input, (heading) => plainText(titleOf(heading)));
  const byAnchor = new Map<string, Draft>();
  const { isQuestion, readAnswers } = createAnswerReader(input, anchors, byAnchor, context);
  const newId = createIds();

  function toDraft(section: Section): Draft {
    const { heading, body, list } = section;
    const [at, title] = [input.locate(heading), titleOf(heading)];
    const id = newId(input.anchorOf(heading) || 'node');
    if (isQuestion(section)) {
      const text = textOf(body, input);
      const block = text && createBlock(text.value, text.at);
      return { at, step: { kind: 'question', id, question: title, body: block }, answers: [] };
    }
    const [description, descriptionBlock] = prose(
      textOf(list ? [...body, list] : body, input),
      quiet,
    );
    const { sentiment, path } = readSettings(section.settings, resultSchema, input, report);
    const details = {
      description,
      descriptionBlock,
      path: path?.value,
      sentiment: sentiment?.value,
    };
    return { at, step: compact({ kind: 'result', id, heading: title, ...details }) };
  }

  const drafts = new Map(sections.map((section) => [section, toDraft(section)]));
  for (const [anchor, section] of anchors) byAnchor.set(anchor, drafts.get(section) as Draft);
  for (const [section, draft] of drafts) draft.answers?.push(...readAnswers(section));

  const all = [...drafts.values()];
  const introText = textOf(intro, input);
  const labels = Object.entries(readSettings(settings, labelsSchema, input, report));
  const header = {
    id: names.id?.value ?? (idFromText(input.label?.value ?? '') || all[0]?.step.id),
    scope: names.scope?.value,
    title: input.label?.value,
    intro: introText && createBlock(introText.value, introText.at),
    labels:
      labels.length > 0
        ? Object.fromEntries(labels.map(([key, text]) => [key, text?.value]))
        : undefined,
  };
  const tree = buildTree({ ...header, root: all[0], questions: all }, report);
  if (!tree) return undefined;
  const indices = new Map(tree.nodes.map(({ id }, index) => [id, index]));
  Object.defineProperty(tree, 'isMarkdown', { value: true });
  return {
    tree: withSource(tree, () => input.text),
    outline: all.map(({ step }) => indices.get(step.id) as number),
  };
}

const headingText = ({ children }: Heading, { text }: ContainerInput) =>
  text.slice(startOffset(children[0]), endOffset(children.at(-1))).replace(/\s*\{#[^{}\s]+\}$/, '');

function textOf(nodes: Nodes[], input: ContainerInput): DataText | undefined {
  const value = nodes.map((node) => input.sourceOf(node).trimEnd()).join('\n\n');
  return nodes[0] && { kind: 'text', value, at: input.locate(nodes[0]) };
}

/** Reads the attributes of lines such as `::result{sentiment="positive"}`. */
function readSettings<Schema extends z.ZodObject>(
  lines: RootContent[],
  schema: Schema,
  input: ContainerInput,
  report: Report,
): Fields<Schema> {
  const read = lines.map((line) => {
    const [written, at] = [input.sourceOf(line), input.locate(line)];
    const name = /^\s*::\w+/.exec(written)?.[0] ?? '';
    const origin = { ...at, column: at.column + name.length };
    const attributes = parseAttributes(
      written.slice(name.length),
      origin,
      Object.keys(schema.shape),
      report,
    );
    return readFields(attributes, schema, { owner: `the ${name.trim()} line`, report });
  });
  return Object.assign({}, ...read) as Fields<Schema>;
}
