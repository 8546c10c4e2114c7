import type { Heading, Nodes, RootContent } from 'mdast';
import { z } from 'zod';
import type { DataText } from '../../../core/data-node.ts';
import { quote, Report } from '../../../core/diagnostic.ts';
import type { ContainerInput } from '../../../core/fence.ts';
import { readFields, type Fields } from '../../../core/fields.ts';
import { plainText } from '../../../core/inline.ts';
import { compact, createBlock, withSource } from '../../../core/model.ts';
import { parseInline, type ParseContext } from '../../../core/parse-inline.ts';
import { headingsIn } from '../../../markdown/container.ts';
import { parseAttributes } from '../../../markdown/fence-attributes.ts';
import type { Draft } from '../draft.ts';
import { buildTree, warnOfNoQuestion } from '../graph.ts';
import { createIds, idFromText, type FenceNames } from '../ids.ts';
import type { Block, Tree } from '../model.ts';
import { labelsSchema, resultDetailsSchema } from '../schema.ts';
import { prose } from '../text-fields.ts';
import { createAnswerReader } from './answers.ts';
import { createTreeLinks, headingText, type TreeLinks } from './links.ts';
import { applyPins } from './pins.ts';
import { isDirective, splitSections, type Section } from './sections.ts';

const pinSchema = z.object({ id: z.string().describe('It names the node in shared URLs.') });
const resultSchema = resultDetailsSchema
  .pick({ sentiment: true, path: true })
  .extend(pinSchema.partial().shape);

/** Reads a `::::decision-tree` container. `outline` lists the indices of its nodes in the order of the page. */
export function readMarkdownTree(
  input: ContainerInput,
  names: FenceNames,
  context: ParseContext,
): { tree: Tree; outline: number[] } | undefined {
  const { report } = context;
  warnOfFalseHeadings(input, report);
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
  const newId = createIds();
  const pins = new Map<Draft, DataText>();

  function toDraft(section: Section): Draft {
    const { heading, body, answers, note } = section;
    const [at, title] = [input.locate(heading), titleOf(heading)];
    const id = newId(input.anchorOf(heading) || 'node');
    const { id: pin, sentiment, path } = readNodeSettings(section, input, report);
    let draft: Draft;
    if (answers) {
      const blocks = { body: blockOf(body, input), note: blockOf(note, input) };
      draft = { at, step: { kind: 'question', id, question: title, ...blocks }, answers: [] };
    } else {
      const [description, descriptionBlock] = prose(textOf(body, input), quiet);
      const details = {
        description,
        descriptionBlock,
        path: path?.value,
        sentiment: sentiment?.value,
      };
      draft = { at, step: compact({ kind: 'result', id, heading: title, ...details }) };
    }
    if (pin) pins.set(draft, pin);
    return draft;
  }

  const drafts = new Map(sections.map((section) => [section, toDraft(section)]));
  const links = createTreeLinks(input, (heading) => plainText(titleOf(heading)));
  const readAnswers = createAnswerReader(input, links, draftsByAnchor(drafts, links), context);
  for (const [{ answers }, draft] of drafts)
    if (answers) draft.answers?.push(...readAnswers(answers));
  warnOfLostQuestions(sections, input, report);

  const all = [...drafts.values()];
  const id = names.id?.value ?? (idFromText(input.label?.value ?? '') || all[0]?.step.id);
  if (pins.size > 0 && !names.id) {
    const message =
      'This tree pins the ids of its nodes, but its own id still comes from its wording.';
    report.warn(input.at, 'missing-id', message, `Add {id="${id}"} to this line.`);
  }
  applyPins(all, pins, report);
  const labels = settings.flatMap((line) =>
    Object.entries(readLine(line, labelsSchema, input, report)),
  );
  const header = {
    id,
    scope: names.scope?.value,
    title: input.label?.value,
    intro: blockOf(intro, input),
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

/** A link to a heading inside a node's content leads to that node. */
function draftsByAnchor(drafts: Map<Section, Draft>, links: TreeLinks): Map<string, Draft> {
  const owners = new Map<Heading, Draft>();
  for (const [{ heading, body, answers = [], note }, draft] of drafts)
    for (const each of [heading, body, answers, note].flat().flatMap(headingsIn))
      owners.set(each, draft);
  return new Map(
    [...links.headings].flatMap(([anchor, heading]) => {
      const draft = owners.get(heading);
      return draft ? [[anchor, draft]] : [];
    }),
  );
}

/** Text that is copied from a web page may have a no-break space, which looks like any other. */
function warnOfFalseHeadings(input: ContainerInput, report: Report): void {
  for (const node of input.nodes) {
    if (node.type !== 'paragraph' || !/^#{1,6}\p{Zs}/u.test(input.sourceOf(node))) continue;
    const message = 'This is not a heading, because a no-break space follows its "#".';
    report.warn(
      input.locate(node),
      'no-break-space',
      message,
      'Replace it with an ordinary space.',
    );
  }
}

function warnOfLostQuestions(sections: Section[], input: ContainerInput, report: Report): void {
  const lost = sections.filter(({ afterLostAnswers }) => afterLostAnswers);
  for (const { heading, afterLostAnswers = heading } of lost) {
    report.warn(
      input.locate(afterLostAnswers),
      'text-after-answers',
      `This follows a list of answers, so ${quote(headingText(heading, input))} is read as a result.`,
      'Move it above the list, or end the heading with a question mark and give every answer a link. If the node is a result, add a ::result line.',
    );
  }
  if (lost.length > 0 || sections.some(({ answers }) => answers)) return;
  const hint = 'End a node with a list of links to other headings, such as "- [Yes](#restart)".';
  warnOfNoQuestion(input.at, hint, report);
}

function blockOf(nodes: Nodes[], input: ContainerInput): Block | undefined {
  const text = textOf(nodes, input);
  return text && createBlock(text.value, text.at);
}

function textOf(nodes: Nodes[], input: ContainerInput): DataText | undefined {
  const value = nodes.map((node) => input.sourceOf(node).trimEnd()).join('\n\n');
  return nodes[0] && { kind: 'text', value, at: input.locate(nodes[0]) };
}

function readNodeSettings({ settings }: Section, input: ContainerInput, report: Report) {
  const read = settings.map((line) =>
    readLine(line, isDirective(line, 'node') ? pinSchema : resultSchema, input, report),
  );
  const [first, ...others] = read.flatMap(({ id }) => id ?? []);
  for (const { at } of others.filter(({ value }) => value !== first?.value)) {
    const hint = 'Remove one of them. A subheading is a node only if an answer links to it.';
    report.error(at, 'invalid-id', 'This node has two ids.', hint);
  }
  return Object.assign({}, ...read) as Fields<typeof resultSchema>;
}

/** Reads the attributes of a line such as `::result{sentiment="positive"}`. */
function readLine<Schema extends z.ZodObject>(
  line: RootContent,
  schema: Schema,
  input: ContainerInput,
  report: Report,
): Fields<Schema> {
  const [written, at] = [input.sourceOf(line), input.locate(line)];
  const name = /^\s*::\w+/.exec(written)?.[0] ?? '';
  const origin = { ...at, column: at.column + name.length };
  const keys = Object.keys(schema.shape);
  const attributes = parseAttributes(written.slice(name.length), origin, keys, report);
  return readFields(attributes, schema, { owner: `the ${name.trim()} line`, report });
}
