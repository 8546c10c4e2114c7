import { formatDiagnostics, isError, Report } from '../core/diagnostic.ts';
import { routeAt } from '../features/links/urls.ts';
import { compileFence, type Project } from '../markdown/compile-fence.ts';
import { createLinkResolver } from '../markdown/page-links.ts';
import { createLinkHost } from './link-host.ts';
import { compileTag } from './d2/tags.ts';
import type { Host } from './render/host.ts';
import type { Site } from './site.ts';
import { hasIsland } from './vite/virtual-modules.ts';

export function projectOf(site: Site, locale?: string): Project {
  return {
    root: site.root,
    kinds: site.kinds,
    resolveLink: (report) => createLinkResolver(site.docs, report, locale),
    onDependency: (path) => site.reload.watch(path),
  };
}

/** Does for a rendering page what needs the project's files. */
export function createHost(site: Site): Host {
  const modelsAt = (pathname: string) =>
    site.rendered.of(routeAt(pathname, site.docs.settings.routing) ?? '');
  return {
    ...createLinkHost(site),
    noteModel(pathname, model, json) {
      modelsAt(pathname).all.set(json, model);
    },
    noteComponents(pathname, jsons) {
      modelsAt(pathname).components = jsons;
    },
    async fence(fence, locale) {
      const report = new Report();
      if (
        !site.hasSolid &&
        site.kinds.some((kind) => kind.name === fence.kind && hasIsland(kind))
      ) {
        const message =
          'Solid was left out of this build, as nothing in the source folder seemed to need it.';
        report.error(fence.at, 'needs-solid', message, 'Run "npx astro add solid".');
      }
      const output = await compileFence(fence, projectOf(site, locale), report);
      site.problems.add(report.diagnostics);
      return { output, errors: formatDiagnostics(report.diagnostics.filter(isError)) };
    },
    async diagram(tag, locale) {
      const { output, diagnostics } = await compileTag(tag, projectOf(site, locale), site.docs);
      site.problems.add(diagnostics);
      return { output, errors: formatDiagnostics(diagnostics.filter(isError)) };
    },
  };
}
