import { unified } from '@astrojs/markdown-remark';
import { satteri } from '@astrojs/markdown-satteri';
import { parseFrontmatter } from 'astro/markdown';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Report } from '../../src/core/diagnostic.ts';
import {
  DEFAULT_LINK_OPTIONS,
  linkOptionsSchema,
  mergeLinkOptions,
} from '../../src/features/links/options.ts';
import { Docs } from '../../src/markdown/docs.ts';
import { refreshLinks } from '../../src/markdown/link-marker.ts';
import { addToSatteri } from '../../src/markdown/satteri.ts';
import { SiteLinks } from '../../src/markdown/site-links.ts';
import { addToUnified } from '../../src/markdown/unified.ts';
import { treeFence } from '../../src/features/tree/fence.ts';
import { tempFolder, writeFiles } from './files.ts';

export const SECRET = 'wf0123456789abcdef';
export const DOCS = 'src/content/docs';

/** A project's docs, with no Astro around them. `pages` are named from the docs folder. */
export function createDocs(
  pages,
  { options = {}, routing = {}, features = {}, includesDrafts = false } = {},
) {
  const root = tempFolder();
  const docsDir = join(root, DOCS);
  writeFiles(docsDir, pages);
  const docs = new Docs({
    root,
    srcDir: join(root, 'src'),
    docsDir,
    publicDir: join(root, 'public'),
    includesDrafts,
    features: { wikilinks: true, smartPunctuation: true, ...features },
    routing: {
      base: '/',
      trailingSlash: 'ignore',
      format: 'directory',
      locales: [],
      languages: {},
      defaultLocale: '',
      ...routing,
    },
  });
  const links = new SiteLinks(
    docs,
    mergeLinkOptions(DEFAULT_LINK_OPTIONS, linkOptionsSchema.parse(options)),
  );
  const settings = { root, kinds: [treeFence], links, secret: SECRET };
  const renderers = {};

  function createRenderer(name) {
    const processor =
      name === 'satteri' ? satteri({ features: { directive: true, ...features } }) : unified();
    (name === 'satteri' ? addToSatteri : addToUnified)(processor.options, settings);
    return processor.createRenderer({ syntaxHighlight: false });
  }

  return {
    root,
    docs,
    links,
    write(files) {
      writeFiles(docsDir, files);
      for (const name of Object.keys(files)) docs.forget(join(docsDir, name));
    },
    resolve: (target, from = 'from.md', locale = undefined) =>
      links.resolve(
        { at: { file: `${DOCS}/${from}`, line: 1, column: 1 }, target, isEmbed: false },
        { locale },
      ),
    /** A page's HTML as Astro would cache it. */
    async compile(name, processor = 'satteri') {
      const path = join(docsDir, name);
      const { content, frontmatter } = parseFrontmatter(readFileSync(path, 'utf8'));
      const renderer = await (renderers[processor] ??= createRenderer(processor));
      return (await renderer.render(content.trim(), { frontmatter, fileURL: pathToFileURL(path) }))
        .code;
    },
    /** That HTML as it is when the page renders, and the problems found then. */
    async finish(html) {
      const report = new Report();
      const finished = await refreshLinks(
        html,
        { secret: SECRET, docsFolder: DOCS },
        async (marked) =>
          marked.map((link) => {
            const resolved = links.resolve(link);
            links.report(link.at, resolved.problems, report);
            return resolved;
          }),
      );
      return { html: finished.trim(), problems: report.diagnostics };
    },
  };
}
