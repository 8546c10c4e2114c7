import type { Nodes, Root } from 'mdast';
import { markdownToMdast, mdxToMdast } from 'satteri';
import type { Position, Report } from '../core/diagnostic.ts';
import type { ContainerContent, ContainerInput, FenceInput } from '../core/fence.ts';
import { contentOf, headingsIn } from './container.ts';
import type { ContainerFacts, Fence } from './fence.ts';
import { nodesOf } from './nodes.ts';
import { PageSource } from './page-source.ts';

/** Reports a container that the processor did not read as one, which then stays text. */
export function reportUnparsed({ kind, at }: Fence, report: Report): void {
  report.warn(
    at,
    'unparsed-container',
    `This line does not open a ${kind} container, so it is shown as text.`,
    `Write it as ::::${kind}{name="value"}, with no space before the braces and no commas. Without Starlight, also turn on directives: satteri({ features: { directive: true } }), or the remark-directive plugin.`,
  );
}

/** Parses a container's content. Returns nothing if it does not end where its author meant it to. */
export function readContainer(
  input: FenceInput,
  kind: string,
  facts: ContainerFacts,
  report: Report,
): ContainerInput | undefined {
  const { text, origin, at } = input;
  const source = new PageSource({ file: origin.file, text, isMdx: facts.isMdx, start: origin });
  const locate = (node: Nodes): Position => source.locate(node.position?.start);
  const root = parse(text, facts.isMdx);
  const colons = ':'.repeat(facts.colons);

  const cutShort = lastNodes(root).find((node) => isCutShort(node, source, colons));
  if (cutShort && facts.state === 'closed') {
    report.error(
      { ...origin, line: origin.line + text.split('\n').length },
      'container-closed-early',
      `This line closes the ${kind} from line ${at.line}, although it belongs to the block that starts on line ${locate(cutShort).line}.`,
      `Open and close the ${kind} with more colons than anything inside it, such as ${colons}:.`,
    );
    return undefined;
  }
  if (facts.state === 'unclosed') {
    const message = `This ${kind} is never closed, so it includes the rest of the page.`;
    report.error(at, 'unclosed-container', message, `End it with a line of ${colons}.`);
    return undefined;
  }

  return {
    ...input,
    ...toContent(root, source, facts),
    label: facts.label
      ? { kind: 'text', value: facts.label.replace(/\\([\\[\]])/g, '$1'), at }
      : undefined,
    locate,
  };
}

/** A container's content, from its node in the page or from a parse of its text alone. */
export function toContent(
  parent: Nodes,
  source: PageSource,
  facts: ContainerFacts,
): ContainerContent {
  const lineOf = (heading: Nodes) => heading.position?.start.line;
  const anchors = new Map(headingsIn(parent).map((each, n) => [lineOf(each), facts.anchors[n]]));
  return {
    nodes: contentOf(parent),
    text: source.text,
    sourceOf: (node) => source.sourceOf(node),
    anchorOf: (heading) => anchors.get(lineOf(heading)) ?? '',
    otherAnchors: facts.otherAnchors,
  };
}

function parse(text: string, isMdx: boolean): Root {
  const options = { features: { directive: true, frontmatter: false } };
  try {
    return (isMdx ? mdxToMdast : markdownToMdast)(text, options) as Root;
  } catch {
    // The site's own plugins may allow more than plain MDX, and Astro reports what they do not.
    return markdownToMdast(text, options) as Root;
  }
}

/** The blocks that are still open where the content ends. */
const lastNodes = (root: Root): Nodes[] =>
  nodesOf(root, ({ type }) => type === 'paragraph').filter(
    ({ position }) => position?.end.line === root.children.at(-1)?.position?.end.line,
  );

function isCutShort(node: Nodes, source: PageSource, colons: string): boolean {
  const written = source.sourceOf(node).trim();
  if (node.type === 'containerDirective')
    return written.startsWith(colons) && !new RegExp(`\\n[\\s>]*${colons}+$`).test(written);
  return node.type === 'code' && /^(```|~~~)/.test(written) && !/\n[\s>]*[`~]{3,}$/.test(written);
}
