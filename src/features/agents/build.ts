import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isInside, projectPath } from '../../core/project-file.ts';
import { findFiles } from '../../site/find-files.ts';
import { routeOfId } from '../../site/routes.ts';
import { markdownCopy, mayNeedHtml } from './copy/markdown-copy.ts';
import { indexFiles } from './index-files.ts';
import { warnOfQuotedPages } from './noindex.ts';
import { publicPages, type AgentContext } from './public-pages.ts';
import { mayShowModels, readPage, type PageContent } from './read-page.ts';
import { copyPathOf, providesFile, shortCopyPathOf } from './routes.ts';

/** Reads the public pages of a finished build. Only their HTML tells what their components show. */
export async function readBuild(context: AgentContext, outDir: string): Promise<PageContent[]> {
  const { site, options, routes } = context;
  const attribute = options.metadataAttribute;
  const files = new Map(
    findFiles(outDir, /\.html$/)
      .map((file) => projectPath(outDir, file))
      .filter((path) => !existsSync(join(site.settings.publicDir, path)))
      .map((path) => [routeOfId(path.replace(/\.html$/, '')), join(outDir, path)]),
  );
  // A component override can show a model on any page.
  const hasOverrides = site.settings.overrides.length > 0;
  const pages: PageContent[] = [];
  for (const each of publicPages(site, routes, new Set(files.keys()))) {
    const file = each.isOnDemand ? undefined : files.get(each.route);
    const needsBody = hasOverrides || mayShowModels(site, each) || mayNeedHtml(site, each);
    const html = file && ((!needsBody && readHead(file)) || readHtml(file, attribute));
    const page = await readPage(site, each, html, attribute);
    if (page) pages.push(page);
  }
  await warnOfQuotedPages(site, pages, files);
  return pages;
}

const headBytes = Buffer.allocUnsafe(32_768);

/** Even a plain page's head has to be read, because any plugin or middleware can mark it `noindex`. */
function readHead(file: string): string | undefined {
  const descriptor = openSync(file, 'r');
  const end = headBytes.subarray(0, readSync(descriptor, headBytes)).indexOf('</head>');
  closeSync(descriptor);
  return end < 0 ? undefined : headBytes.toString('utf8', 0, end);
}

/** Most of a large site's HTML is the sidebar before `<main>`, which is not decoded unless it holds a model. */
function readHtml(file: string, attribute: string): string {
  const bytes = readFileSync(file);
  const [start, end] = [bytes.indexOf('</head>'), bytes.indexOf('<main')];
  return start < 0 || end < start || bytes.subarray(start, end).includes(attribute)
    ? bytes.toString()
    : `${bytes.toString('utf8', 0, start)}</head>${bytes.toString('utf8', end)}`;
}

/** Writes each file, unless the site has a file or a route of its own at that path. */
export async function writeFiles(context: AgentContext, pages: PageContent[], outDir: string) {
  const { site, options } = context;
  // What prerendered routes provide is already on disk.
  const onDemand = context.routes.filter(({ isPrerendered }) => !isPrerendered);
  function write(path: string, text: string): void {
    const file = join(outDir, path);
    if (isInside(outDir, file) && !providesFile(onDemand, path)) writeNew(file, text);
  }

  const copied = options.markdown ? pages.filter(({ isGenerated }) => !isGenerated) : [];
  for (const page of copied) {
    // The rest of the build goes on meanwhile.
    await setImmediate();
    const copy = await markdownCopy(site, page);
    write(copyPathOf(page.route, site.settings.routing), copy);
    write(shortCopyPathOf(page.route), copy);
  }
  for (const [path, text] of indexFiles(site, pages, options)) write(path, text);

  const partial = copied.filter(
    ({ page, isOnDemand }) => isOnDemand && /\.(mdx|mdoc)$/.test(page?.file ?? ''),
  );
  if (partial.length > 0)
    site.logger.info(
      'The Markdown copies of MDX and Markdoc pages rendered on demand leave out whatever only rendering could show.',
    );
}

/** It is synchronous, because a small file would take longer to hand to another thread than to write. */
function writeNew(file: string, text: string): void {
  try {
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' && mkdirSync(dirname(file), { recursive: true })) writeNew(file, text);
    else if (code !== 'EEXIST') throw error;
  }
}
