import type { Nodes, Root, RootContent } from 'mdast';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { fencedBlock } from '../../../core/markdown-text.ts';
import { contentOf } from '../../../markdown/container.ts';
import { nodesOf } from '../../../markdown/nodes.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import { readElement } from '../../../site/mdx-facts.ts';
import type { Site } from '../../../site/site.ts';
import type { PageContent } from '../read-page.ts';
import { editSource } from './edit-source.ts';
import { htmlToMarkdown } from './from-html.ts';
import { publishImage, renderedImage } from './images.ts';
import { capitalized, elementContent } from './mdx-components.ts';
import { isAlwaysShown, isContainer, partialOf } from './mdx-elements.ts';
import { asideNode, writeMarkdown } from './to-markdown.ts';

const UNSEEN = /^(mdx(jsEsm|\w+Expression)|leafDirective)$/;

/** The parts of a page that are certain to be shown, for a page of which there is no HTML. */
export async function mdxToMarkdown(file: MarkdownFile, site: Site, page: PageContent) {
  const source = await readSource(file, site, page);
  return source && writeMarkdown({ type: 'root', children: await source.show(source.root) });
}

/** A file's tree with its links filled in, and a way to reduce any of its nodes to plain Markdown. */
export async function readSource(
  file: MarkdownFile,
  site: Site,
  page: PageContent,
  importers: MarkdownFile[] = [],
) {
  const nodes = nodesOf(file.parse());
  // Without the site's own syntax plugins, we cannot tell its text from its code.
  if (file.problem || importers.includes(file)) return undefined;
  const text = await editSource(file, nodes, site, page);
  const features = { ...site.settings.features, directive: true, smartPunctuation: false };
  const root = (file.isMdx ? mdxToMdast : markdownToMdast)(text, { features }) as Root;
  const sourceOf = ({ position }: Nodes) =>
    text.slice(position?.start.offset, position?.end.offset);
  const verbatim = (value: string): RootContent[] => (value ? [{ type: 'html', value }] : []);

  async function showAll(children: Nodes[]): Promise<RootContent[]> {
    const shown: RootContent[] = [];
    for (const child of children) shown.push(...(await show(child)));
    return shown;
  }

  async function show(node: Nodes): Promise<RootContent[]> {
    const imported = partialOf(node, file, site);
    const partial = imported && (await readSource(imported, site, page, [...importers, file]));
    if (partial) return partial.show(partial.root);
    if (isContainer(node, site.kinds)) {
      const [opening = '', colons = ''] = /(:+).*/.exec(sourceOf(node)) ?? [];
      const shown = verbatim(opening);
      // A line such as `::result{…}` holds settings of the container.
      for (const child of contentOf(node))
        shown.push(
          ...(child.type === 'leafDirective' ? verbatim(sourceOf(child)) : await show(child)),
        );
      return [...shown, ...verbatim(colons)];
    }
    if (!isAlwaysShown(node, file) || UNSEEN.test(node.type)) return [];

    const children = 'children' in node ? await showAll(node.children) : [];
    const element = readElement(node, file.source);
    if (element)
      return elementContent(element, children, node.type === 'mdxJsxFlowElement', page.url);
    switch (node.type) {
      case 'containerDirective':
        return [asideNode(capitalized(node.name), children)];
      case 'textDirective':
        return [{ type: 'text', value: `:${node.name}` }, ...children];
      case 'math':
      case 'inlineMath':
        return verbatim(sourceOf(node));
      case 'code':
        // The parser takes the backslashes out of a fence's attributes.
        return verbatim(
          fencedBlock(/^\s*(?:`+|~+)(.*)/.exec(sourceOf(node))?.[1] ?? '', node.value),
        );
      case 'image': {
        const url = page.html
          ? renderedImage(page.html, node.url)
          : publishImage(site, node.url, file.source.file);
        return [url ? { ...node, url } : { type: 'text', value: node.alt ?? '' }];
      }
      case 'html':
        return verbatim(htmlToMarkdown(node.value, { ...page, kinds: site.kinds }));
      case 'root':
        return children;
      case 'paragraph': {
        // A space before a comment that ended it would be written as an entity.
        const last = children.at(-1);
        if (last?.type === 'text') children.splice(-1, 1, { ...last, value: last.value.trimEnd() });
        return last ? [{ ...node, children } as RootContent] : [];
      }
      default:
        return [('children' in node ? { ...node, children } : node) as RootContent];
    }
  }
  return { root, show };
}
