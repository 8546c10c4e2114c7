import { formatDiagnostics, isError, Report } from '../core/diagnostic.ts';
import { compileFence, type Project } from '../markdown/compile-fence.ts';
import type { Host } from './render/host.ts';
import type { Site } from './site.ts';

export function projectOf(site: Site): Project {
  return { root: site.root, kinds: site.kinds, onDependency: (path) => site.reload.watch(path) };
}

/** Does for a rendering page what needs the project's files. */
export function createHost(site: Site): Host {
  return {
    async fence(fence) {
      const report = new Report();
      const output = await compileFence(fence, projectOf(site), report);
      site.problems.add(report.diagnostics);
      return { output, errors: formatDiagnostics(report.diagnostics.filter(isError)) };
    },
  };
}
