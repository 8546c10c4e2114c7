import { resolve } from 'node:path';
import { quote, Report, type Diagnostic } from '../../core/diagnostic.ts';
import { isFile, isInside, projectPath } from '../../core/project-file.ts';
import { reportOrphans } from '../../features/graph/orphans.ts';
import { compileFence, kindOfFile, type Project } from '../../markdown/compile-fence.ts';
import { findFiles } from '../../site/find-files.ts';
import { checkContainerNames } from '../../site/misspelt-containers.ts';
import { checkPageOptions } from '../../site/page-options.ts';
import type { Site } from '../../site/site.ts';
import { UsageError } from '../command.ts';
import { checkEncoding, isPage, readDataFile } from '../input/models.ts';
import { importsOurData, SCRIPT_ENDING } from '../input/typed-data.ts';
import { readSite } from '../input/workspace.ts';

/** Checks the named files and folders, or else the site's source folder and collections. */
export async function checkProject(
  root: string,
  paths: string[],
  { orphans = false } = {},
): Promise<{ files: number; diagnostics: Diagnostic[] }> {
  const reports = [new Report()];
  // No model is made once a report has an error, so each input gets a new report.
  const newReport = () => reports[reports.push(new Report()) - 1] as Report;
  const { site, outDir } = await readSite(root, newReport());
  const usedByFences = new Set<string>();
  const projectFor = (path: string): Project => ({
    ...site.projectFor(projectPath(root, path)),
    onDependency: (dependency) => usedByFences.add(dependency),
  });

  const isOurs = (path: string) =>
    isPage(path)
      ? !site.pages.describe(projectPath(root, path)).draft
      : SCRIPT_ENDING.test(path)
        ? importsOurData(path)
        : kindOfFile(path, site.kinds) !== undefined;
  // A collection's files may be anywhere.
  const entries = [...site.pages.entries.keys()].map((file) => resolve(root, file)).filter(isOurs);
  const named = paths.length > 0 ? paths : [site.settings.srcDir, ...entries];
  const files = [
    ...new Set(
      named.flatMap((path) =>
        isFile(path)
          ? [path]
          : findFiles(path, /./).filter((file) => !isInside(outDir, file) && isOurs(file)),
      ),
    ),
  ];

  for (const path of files.filter(isPage)) {
    if (!checkEncoding(root, path, newReport())) continue;
    await checkPage(projectPath(root, path), site, projectFor(path), newReport);
  }
  // A file that a fence has read may depend on that fence for its id.
  for (const path of files.filter((each) => !isPage(each) && !usedByFences.has(each))) {
    if (await readDataFile(path, projectFor(path), newReport())) continue;
    throw new UsageError(`${quote(projectPath(root, path))} is not a page or a data file.`);
  }
  if (orphans)
    await reportOrphans(site, new Set(files.map((path) => projectPath(root, path))), newReport());
  return { files: files.length, diagnostics: reports.flatMap(({ diagnostics }) => diagnostics) };
}

async function checkPage(file: string, site: Site, project: Project, newReport: () => Report) {
  const page = site.pages.read(file);
  for (const fence of page?.fences(site.kinds) ?? [])
    await compileFence(fence, project, newReport());
  const report = newReport();
  checkPageOptions(site, file, report);
  checkContainerNames(site, file, report);
  for (const hooks of site.hooks) await hooks.check?.(file, report);
  if (page?.frontmatter && page.problem) report.diagnostics.push(page.problem);
}
