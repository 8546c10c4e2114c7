import { Report } from '../../../core/diagnostic.ts';
import { compileFence } from '../../../markdown/compile-fence.ts';
import { mayHoldContainers, toContainer } from '../../../markdown/container.ts';
import { nodesOf } from '../../../markdown/nodes.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import type { Site } from '../../../site/site.ts';
import type { PageContent } from '../read-page.ts';
import { isContainer, partialOf, reduceSource } from './source-components.ts';

/**
 * The Markdown for each `::::` container of a page and its partials, by the source that its component
 * holds. The component's HTML is mostly controls, and has lost the headings that structure it.
 */
export async function containerCopies(own: MarkdownFile, site: Site, page: PageContent) {
  const copies = new Map<string, string>();
  // A set's loop also visits the partials that are added during it.
  const files = new Set([own]);
  for (const file of files) {
    const hasContainers = mayHoldContainers(file.source.text, site.kinds);
    if (!file.isMdx && !hasContainers) continue;
    const root = file.parse();
    for (const node of nodesOf(root)) {
      const partial = partialOf(node, file, site);
      if (partial) files.add(partial);
      const fence =
        isContainer(node, site.kinds) && toContainer(node, () => root, file.source, site.kinds);
      const project = site.projectFor(file.source.file, page.locale);
      const output = fence && (await compileFence(fence, project, new Report()));
      const markdown = output && (await reduceSource(file, site, page, node));
      if (markdown) copies.set(output.source.trim(), markdown);
    }
  }
  return copies;
}
