import type { Plugin } from 'vite';
import { Report, WayfinderError } from '../../core/diagnostic.ts';
import type { FenceKind } from '../../core/fence.ts';
import { LOCALE_VERSIONS } from '../../core/model-links.ts';
import { addPlainElements } from '../../core/plain-elements.ts';
import { projectPath } from '../../core/project-file.ts';
import { compileDataFile, kindOfFile, type CompiledFence } from '../../markdown/compile-fence.ts';
import { withoutStack } from '../../site/problem-log.ts';
import type { Site } from '../../site/site.ts';
import { jsonCode } from './components.ts';

// The query keeps a site's own YAML plugin off these files.
const QUERY = '?wayfinder';

/** Makes `import tree from './x.tree.yaml'` give the checked model. */
export function dataImports(site: Site): Plugin {
  const endings = site.kinds.flatMap(({ fileEndings = [] }) => fileEndings);
  return {
    name: 'wayfinder:data-imports',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`(${endings.join('|').replaceAll('.', '\\.')})$`, 'i') },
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
        const file = projectPath(site.settings.root, path);
        const compile = (report: Report, locale?: string) =>
          compileDataFile(path, kind, site.projectFor(file, locale), report);
        const report = new Report();
        const output = await compile(report);
        if (!output) throw withoutStack(new WayfinderError(report.diagnostics));
        site.problems.add(report.diagnostics);
        if (this.environment.name === 'client')
          return {
            code: `export default ${modelCode({ model: output.model, source: '' })};`,
            moduleType: 'js',
          };

        // Links and asides differ by language, and any page may import the file.
        const own = modelCode(output);
        const versions = [];
        for (const locale of site.settings.routing.locales) {
          const version = modelCode((await compile(new Report(), locale)) ?? output);
          if (version !== own) versions.push(`${JSON.stringify(locale)}: ${version}`);
        }
        const key = `Symbol.for('${LOCALE_VERSIONS}')`;
        const code = `export default Object.defineProperty(${own}, ${key}, { value: { ${versions.join(', ')} } });`;
        return { code, moduleType: 'js' };
      },
    },
  };
}

function modelCode({ model, source, parts }: Omit<CompiledFence, 'props'>): string {
  const hidden = { source: { value: source }, parts: { value: parts, configurable: true } };
  return `Object.defineProperties(${jsonCode(addPlainElements(structuredClone(model)))}, ${jsonCode(hidden)})`;
}

/** The types of imported data files. */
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
