import type { Heading, List, Nodes, RootContent } from 'mdast';
import type { ContainerContent, ContainerPart } from '../../../core/fence.ts';
import { INTRO_PART, partName } from '../parts.ts';
import { createTreeLinks, headingText, type TreeLinks } from './links.ts';

/** A heading, and what follows it up to the next node's heading. */
export interface Section {
  heading: Heading;
  body: RootContent[];
  /** The list of its answers, if it is a question. */
  answers?: List;
  /** What follows the answers. */
  note: RootContent[];
  /** Its `::node` and `::result` lines. */
  settings: RootContent[];
  /** In a result, the text after a list that looks as if it was meant to hold answers. */
  afterLostAnswers?: RootContent;
}

export interface Sections {
  intro: RootContent[];
  /** The `::labels` lines of the introduction. */
  settings: RootContent[];
  sections: Section[];
}

type Group = [Heading, ...RootContent[]];

/** Greek asks with a semicolon, and Armenian puts its mark inside the last word. */
const QUESTION_MARK =
  /[?？﹖︖؟፧᥅⳺⳻꘏꛷⁇⁈⁉‽❓❔\u037e\u{11143}][^\p{L}\p{N}`]{0,20}$|\p{sc=Greek}[^\p{L}]{0,20};[*_]*$|՞/u;

export const isDirective = (node: Nodes, name: string): boolean =>
  node.type === 'leafDirective' && node.name === name;

const isSetting = (node: Nodes) => isDirective(node, 'node') || isDirective(node, 'result');

/** Splits a container into its introduction and a section for each node. */
export function splitSections(content: ContainerContent): Sections {
  const links = createTreeLinks(content);
  const start = content.nodes.findIndex((node) => node.type === 'heading');
  const intro = start < 0 ? content.nodes : content.nodes.slice(0, start);
  const text = intro.filter((node) => !isDirective(node, 'labels'));
  const rest = content.nodes.slice(intro.length);
  const starts = findNodeHeadings(rest, content, links);
  return {
    intro: text.some((node) => isShown(node, content)) ? text : [],
    settings: intro.filter((node) => isDirective(node, 'labels')),
    sections: groupAt(rest, (heading) => starts.has(heading)).map((group) =>
      toSection(group, content, links),
    ),
  };
}

function groupAt(nodes: RootContent[], startsGroup: (heading: Heading) => boolean): Group[] {
  const groups: Group[] = [];
  for (const node of nodes) {
    if (node.type === 'heading' && startsGroup(node)) groups.push([node]);
    else groups.at(-1)?.push(node);
  }
  return groups;
}

/**
 * A heading starts a node if it is at the first heading's level or above, or if an answer links to it.
 * The later siblings of a linked heading start nodes too, so that one with no link is reported.
 */
function findNodeHeadings(nodes: RootContent[], content: ContainerContent, links: TreeLinks) {
  const sections = groupAt(nodes, () => true).map((group) => toSection(group, content, links));
  const linked = new Set(
    sections
      .flatMap(({ answers }) => answers?.children.flatMap(links.of) ?? [])
      .map(links.headingOf),
  );
  const topDepth = sections[0]?.heading.depth ?? 0;
  let count = 0;
  const families = Map.groupBy(sections, ({ heading }) =>
    heading.depth <= topDepth ? ++count : count,
  );

  const starts = new Set<Heading>();
  for (const [place, family] of families) {
    const { heading: top } = family[0] as Section;
    // A question whose answers follow its subheadings would lose them if it were split.
    const isOneQuestion =
      (place === 1 || linked.has(top)) &&
      family.findIndex(({ answers }) => answers) === family.length - 1;
    let depth = top.depth;
    for (const { heading } of family) {
      if (heading.depth > depth && (isOneQuestion || !linked.has(heading))) continue;
      starts.add(heading);
      depth = heading.depth;
    }
  }
  return starts;
}

function toSection([heading, ...all]: Group, content: ContainerContent, links: TreeLinks): Section {
  const settings = all.filter(isSetting);
  const rest = all.filter((node) => !isSetting(node));
  const body = rest.slice(0, rest.findLastIndex((node) => isShown(node, content)) + 1);
  const result = { heading, body, note: [], settings };
  if (settings.some((line) => isDirective(line, 'result'))) return result;

  const isAsked = QUESTION_MARK.test(headingText(heading, content));
  const lists = body.filter((node) => node.type === 'list');
  const leadsOn = (list: List) => list.children.flatMap(links.of).some(links.leadsToNode);
  const isAllLinks = (list: List) => list.children.every((item) => links.of(item).length > 0);
  const answers =
    lists.findLast(
      (list) => leadsOn(list) && (list === body.at(-1) || (isAsked && isAllLinks(list))),
    ) ??
    // Links to other pages alone are further reading, unless they follow a question.
    lists.findLast((list) => isAsked && list.children.every(links.startsWithLink));
  if (answers) {
    const index = body.indexOf(answers);
    return { heading, body: body.slice(0, index), answers, note: body.slice(index + 1), settings };
  }
  const lost = lists.findLast(
    (list) => leadsOn(list) && (isAllLinks(list) || list.children.some(links.startsWithLink)),
  );
  return { ...result, afterLostAnswers: lost && body[body.indexOf(lost) + 1] };
}

const isShown = (node: Nodes, { sourceOf }: ContainerContent) =>
  !/^(thematicBreak|definition|footnoteDefinition)$/.test(node.type) &&
  !/^(<!--[^]*-->|\{\s*\/\*[^]*\*\/\s*\})$/.test(sourceOf(node).trim());

export function partsOfTree(content: ContainerContent): ContainerPart[] {
  const { intro, settings, sections } = splitSections(content);
  return [
    { name: INTRO_PART, nodes: intro },
    { nodes: settings },
    ...sections.flatMap((section, place) => [
      { name: partName(place, 'heading'), nodes: [section.heading] },
      { name: partName(place, 'body'), nodes: section.body },
      { name: partName(place, 'list'), nodes: section.answers ? [section.answers] : [] },
      { name: partName(place, 'note'), nodes: section.note },
      { nodes: section.settings },
    ]),
  ];
}
