import { Report } from '../../../core/diagnostic.ts';
import { compileFence } from '../../../markdown/compile-fence.ts';
import { findContainers, mayHoldContainers } from '../../../markdown/container.ts';
import { nodesOf } from '../../../markdown/nodes.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import type { Site } from '../../../site/site.ts';
import type { PageContent } from '../read-page.ts';
import { readSource } from './from-mdx.ts';
import { isContainer, partialOf } from './mdx-elements.ts';
import { writeMarkdown } from './to-markdown.ts';

/**
 * The Markdown for each `::::` container of a page and its partials, by the source that its component
 * holds. The component's HTML is mostly controls, and has lost the headings that structure it.
 */
export async function containerCopies(own: MarkdownFile, site: Site, page: PageContent) {
  const copies = new Map<string, string>();
  // A set's loop also visits the partials that are added during it.
  const files = new Set([own]);
  for (const file of files) {
    for (const node of file.isMdx ? nodesOf(file.parse()) : []) {
      const partial = partialOf(node, file, site);
      if (partial) files.add(partial);
    }
    const source =
      mayHoldContainers(file.source.text, site.kinds) && (await readSource(file, site, page));
    if (!source) continue;
    const nodes = nodesOf(source.root).filter((node) => isContainer(node, site.kinds));
    const containers = findContainers(file.parse(), file.source, site.kinds).filter(
      ({ container }) => container?.state !== 'unparsed',
    );
    const project = site.projectFor(file.source.file, page.locale);
    for (const [n, node] of nodes.entries()) {
      const output = containers[n] && (await compileFence(containers[n], project, new Report()));
      const markdown = writeMarkdown({ type: 'root', children: await source.show(node) });
      if (output) copies.set(output.source.trim(), markdown);
    }
  }
  return copies;
}
