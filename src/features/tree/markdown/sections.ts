import type { Heading, List, Nodes, RootContent } from 'mdast';
import type { ContainerContent, ContainerPart } from '../../../core/fence.ts';
import { INTRO_PART, partName } from '../parts.ts';

/** A heading, and what follows it up to the next node's heading. */
export interface Section {
  heading: Heading;
  body: RootContent[];
  /** The list that it ends in, which holds its answers if it is a question. */
  list: List | undefined;
  /** Its `::result` lines. */
  settings: RootContent[];
}

export interface Sections {
  intro: RootContent[];
  /** The `::labels` lines of the introduction. */
  settings: RootContent[];
  sections: Section[];
}

/** Splits a container at each heading of the first one's level, or of a higher one. */
export function splitSections({ nodes, sourceOf }: ContainerContent): Sections {
  const depth = nodes.find((node) => node.type === 'heading')?.depth ?? 0;
  const intro: RootContent[] = [];
  const groups: { heading: Heading; nodes: RootContent[] }[] = [];
  for (const node of nodes) {
    if (node.type === 'heading' && node.depth <= depth) groups.push({ heading: node, nodes: [] });
    else (groups.at(-1)?.nodes ?? intro).push(node);
  }

  const isContent = (node: Nodes) =>
    !/^(thematicBreak|definition|footnoteDefinition)$/.test(node.type) &&
    !/^(<!--[^]*-->|\{\s*\/\*[^]*\*\/\s*\})$/.test(sourceOf(node).trim());
  const sections = groups.map(({ heading, nodes: all }) => {
    const [settings, rest] = takeDirectives(all, 'result');
    const content = rest.slice(0, rest.findLastIndex(isContent) + 1);
    const last = content.at(-1);
    const list = last?.type === 'list' ? last : undefined;
    return { heading, body: list ? content.slice(0, -1) : content, list, settings };
  });
  const [settings, text] = takeDirectives(intro, 'labels');
  return { intro: text.some(isContent) ? text : [], settings, sections };
}

function takeDirectives(nodes: RootContent[], name: string): [RootContent[], RootContent[]] {
  const isNamed = (node: Nodes) => node.type === 'leafDirective' && node.name === name;
  return [nodes.filter(isNamed), nodes.filter((node) => !isNamed(node))];
}

export function partsOfTree(content: ContainerContent): ContainerPart[] {
  const { intro, settings, sections } = splitSections(content);
  return [
    { name: INTRO_PART, nodes: intro },
    { nodes: settings },
    ...sections.flatMap(({ heading, body, list, settings: own }, place) => [
      { name: partName(place, 'heading'), nodes: [heading] },
      { name: partName(place, 'body'), nodes: body },
      { name: partName(place, 'list'), nodes: list ? [list] : [] },
      { nodes: own },
    ]),
  ];
}
