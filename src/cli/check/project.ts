import { statSync } from 'node:fs';
import { join } from 'node:path';
import { quote, Report, type Diagnostic } from '../../core/diagnostic.ts';
import { isInside, projectPath } from '../../core/project-file.ts';
import { DEFAULT_LINK_OPTIONS, mergeLinkOptions } from '../../features/links/options.ts';
import { compileFence, kindOfFile, type Project } from '../../markdown/compile-fence.ts';
import type { Docs } from '../../markdown/docs.ts';
import { findFiles, PAGE_ENDING } from '../../markdown/find-files.ts';
import { fenceKinds } from '../../markdown/kinds.ts';
import { createLinkResolver } from '../../markdown/page-links.ts';
import { SiteLinks } from '../../markdown/site-links.ts';
import { compileTag, findTags } from '../../starlight/d2/tags.ts';
import { UsageError } from '../define-command.ts';
import { readDataFile } from '../input/models.ts';
import { importsOurData, SCRIPT_ENDING } from '../input/typed-data.ts';
import { readSite } from '../input/workspace.ts';

/** Checks the named files and folders, or else the site's source folder. */
export async function checkProject(
  root: string,
  paths: string[],
): Promise<{ files: number; diagnostics: Diagnostic[] }> {
  const reports = [new Report()];
  // A report that has failed stops what is made with it, so each input gets a new one.
  const newReport = () => reports[reports.push(new Report()) - 1] as Report;
  const { docs, options, outDir } = await readSite(root, newReport());
  const links = options.links
    ? new SiteLinks(docs, mergeLinkOptions(DEFAULT_LINK_OPTIONS, options.links))
    : undefined;
  const usedByFences = new Set<string>();
  const project: Project = {
    root,
    kinds: fenceKinds({
      root,
      cacheDir: join(root, 'node_modules/.astro/wayfinder'),
      d2: options.d2,
    }),
    resolveLink: (report) => createLinkResolver(docs, report),
    onDependency: (path) => usedByFences.add(path),
  };

  const isOurs = (path: string) =>
    PAGE_ENDING.test(path)
      ? !docs.describe(projectPath(root, path)).draft
      : SCRIPT_ENDING.test(path)
        ? importsOurData(path)
        : kindOfFile(path, project.kinds) !== undefined;
  const named = paths.length > 0 ? paths : [docs.settings.srcDir];
  const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile();
  const files = [
    ...new Set(
      named.flatMap((path) =>
        isFile(path)
          ? [path]
          : findFiles(path, /./).filter((file) => !isInside(outDir, file) && isOurs(file)),
      ),
    ),
  ];

  for (const path of files.filter((each) => PAGE_ENDING.test(each))) {
    await checkPage(projectPath(root, path), { docs, links, project, newReport });
  }
  // A file that a fence has read may lean on that fence, for its id.
  for (const path of files.filter((each) => !PAGE_ENDING.test(each) && !usedByFences.has(each))) {
    if (await readDataFile(path, project, newReport())) continue;
    throw new UsageError(`${quote(projectPath(root, path))} is not a page or a data file.`);
  }
  return { files: files.length, diagnostics: reports.flatMap(({ diagnostics }) => diagnostics) };
}

interface PageContext {
  docs: Docs;
  links: SiteLinks | undefined;
  project: Project;
  newReport: () => Report;
}

async function checkPage(
  file: string,
  { docs, links, project, newReport }: PageContext,
): Promise<void> {
  const page = docs.read(file);
  for (const fence of page?.fences(project.kinds) ?? [])
    await compileFence(fence, project, newReport());
  for (const { tag } of findTags(page)) {
    newReport().diagnostics.push(...(await compileTag(tag, project, docs)).diagnostics);
  }
  const report = newReport();
  links?.ownOptions(file, report);
  for (const link of links?.wikilinksOf(file) ?? [])
    links?.report(link.at, links.resolve(link).problems, report);
  if (page?.frontmatter && page.problem) report.diagnostics.push(page.problem);
}
