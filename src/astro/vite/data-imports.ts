import type { Plugin } from 'vite';
import { Report, WayfinderError } from '../../core/diagnostic.ts';
import type { FenceKind } from '../../core/fence.ts';
import { projectPath } from '../../core/project-file.ts';
import { compileDataFile, kindOfFile } from '../../markdown/compile-fence.ts';
import { withoutStack } from '../../site/problem-log.ts';
import type { Site } from '../../site/site.ts';

// The query keeps a site's own YAML plugin off these files.
const QUERY = '?wayfinder';

/** Makes `import tree from './x.tree.yaml'` give the checked model. */
export function dataImports(site: Site): Plugin {
  const endings = site.kinds.flatMap(({ fileEndings = [] }) => fileEndings);
  return {
    name: 'wayfinder:data-imports',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`(${endings.join('|').replaceAll('.', '\\.')})$`) },
      async handler(id, importer) {
        const resolved = await this.resolve(id, importer);
        return resolved && resolved.id.replace(/(\?wayfinder)?$/, QUERY);
      },
    },
    load: {
      filter: { id: /[?&]wayfinder=?$/ },
      async handler(id) {
        const path = id.slice(0, id.lastIndexOf('?'));
        const kind = kindOfFile(path, site.kinds);
        if (!kind) return undefined;
        this.addWatchFile(path);
        const report = new Report();
        const output = await compileDataFile(
          path,
          kind,
          site.projectFor(projectPath(site.settings.root, path)),
          report,
        );
        if (!output) throw withoutStack(new WayfinderError(report.diagnostics));
        site.problems.add(report.diagnostics);
        const model = `JSON.parse(${JSON.stringify(JSON.stringify(output.model))})`;
        const source = JSON.stringify(this.environment.name === 'client' ? '' : output.source);
        const code = `export default Object.defineProperty(${model}, 'source', { value: ${source} });`;
        return { code, moduleType: 'js' };
      },
    },
  };
}

/** The types of those imports. */
export function dataImportTypes(kinds: readonly FenceKind[]): string {
  const declarations = kinds.flatMap(({ fileEndings = [], modelType }) =>
    fileEndings.map(
      (ending) => `declare module '*${ending}' {
  const model: ${modelType};
  export default model;
}\n`,
    ),
  );
  return declarations.join('');
}
