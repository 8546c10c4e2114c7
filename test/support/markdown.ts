import { unified } from '@astrojs/markdown-remark';
import { satteri } from '@astrojs/markdown-satteri';
import { parseFrontmatter } from 'astro/markdown';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Report } from '../../src/core/diagnostic.ts';
import { features as allFeatures } from '../../src/features.ts';
import { addToProcessor } from '../../src/markdown/processors.ts';
import { parseOptions } from '../../src/options.ts';
import { markdownPasses } from '../../src/site/markdown-passes.ts';
import { staticHtmlOf } from '../../src/site/resolve-marks.ts';
import { Site } from '../../src/site/site.ts';
import { tempFolder, writeFiles } from './files.ts';

export const DOCS = 'src/content/docs';

/** One of Astro's processors, set up as Starlight sets up Sätteri. */
export const createProcessor = (name, features = {}) =>
  name === 'satteri' ? satteri({ features: { directive: true, ...features } }) : unified();

/**
 * A site with no Astro around it. `pages` are named from the docs folder. `options` are those of
 * `links`, `pluginOptions` any others, and `settings` replace parts of the site's settings.
 */
export function createDocs(pages, given = {}) {
  const { options = {}, pluginOptions = {}, routing = {}, features = {}, settings = {} } = given;
  const root = tempFolder();
  const docsDir = join(root, DOCS);
  writeFiles(docsDir, pages);
  const site = new Site({
    features: allFeatures,
    options: parseOptions({ links: options, ...pluginOptions }),
    givenOptions: pluginOptions,
    logger: console,
    settings: {
      root,
      srcDir: join(root, 'src'),
      docsDir,
      publicDir: join(root, 'public'),
      cacheDir: join(root, '.cache'),
      hasStarlight: true,
      overrides: [],
      integrations: [],
      isDev: false,
      includesDrafts: given.includesDrafts ?? false,
      hasOnDemandPages: false,
      isOnDemand: () => false,
      features: { smartPunctuation: true, ...features },
      routing: {
        base: '/',
        trailingSlash: 'ignore',
        format: 'directory',
        locales: [],
        languages: {},
        defaultLocale: '',
        ...routing,
      },
      ...settings,
    },
  });
  const renderers = {};
  let lastCompiled;

  function rendererOf(name) {
    if (renderers[name]) return renderers[name];
    const processor = createProcessor(name, features);
    addToProcessor(processor, markdownPasses(site));
    return (renderers[name] = processor.createRenderer({ syntaxHighlight: false }));
  }
  site.snippets.useRenderer(() => rendererOf(given.processor ?? 'satteri'));

  return {
    root,
    site,
    pages: site.pages,
    projectFor: (file) => site.projectFor(file),
    write(files) {
      writeFiles(docsDir, files);
      for (const name of Object.keys(files)) site.pages.forget(join(docsDir, name));
    },
    resolve: (target, from = 'from.md', locale = undefined) =>
      site.resolveWikilink(
        { at: { file: `${DOCS}/${from}`, line: 1, column: 1 }, target },
        { locale },
      ),
    /** A page's HTML as Astro would cache it. */
    async compile(name, processor = 'satteri') {
      lastCompiled = name;
      const path = join(docsDir, name);
      const { content, frontmatter } = parseFrontmatter(readFileSync(path, 'utf8'));
      const renderer = await rendererOf(processor);
      return (await renderer.render(content.trim(), { frontmatter, fileURL: pathToFileURL(path) }))
        .code;
    },
    /** That HTML with its marks resolved against the site as it is now, and the problems found. */
    async finish(html, name = lastCompiled) {
      const report = new Report();
      const finished = await staticHtmlOf(site, html, { file: `${DOCS}/${name}`, report });
      return { html: finished.trim(), problems: report.diagnostics };
    },
  };
}
