import type { Plugin, ResolvedConfig } from 'vite';
import type { ScriptNode } from '../../../core/script-nodes.ts';
import type { Site } from '../../../site/site.ts';
import { dataImports } from '../data-imports.ts';
import { languageOf, literalPositions } from '../literal-positions.ts';
import { definitionsIn, statementsFor } from './find.ts';

/** Runs as much of a module as its definitions need. Gives their models in order, and the files that it read. */
export async function evaluateDefinitions(path: string, site: Site, config: ResolvedConfig) {
  const { runnerImport } = await import('vite');
  const onlyDefinitions: Plugin = {
    name: 'wayfinder:only-definitions',
    enforce: 'pre',
    transform(code, id) {
      if (id !== path) return undefined;
      const program = this.parse(code, { lang: languageOf(id) }) as unknown as ScriptNode;
      const textOf = ({ start, end }: ScriptNode) => code.slice(start, end);
      const calls = definitionsIn(program);
      // The server's bundle runs the same calls, and prints their warnings.
      const quiet = calls.map(
        ({ callee, arguments: args = [] }) =>
          `((data, options) => ${callee?.name}(data, { ...options, onWarning() {} }))(${args.map(textOf).join(', ')})`,
      );
      const statements = statementsFor(calls, program).map(textOf);
      return `${statements.join('\n')}\nexport const __wayfinderModels = [${quiet.join(', ')}];`;
    },
  };
  const { root, base, mode, envDir, envPrefix, define } = config;
  const { module, dependencies } = await runnerImport<{ __wayfinderModels: object[] }>(path, {
    root,
    base,
    mode,
    envDir,
    envPrefix,
    define,
    logLevel: 'silent',
    plugins: [literalPositions(site.settings.root), dataImports(site), onlyDefinitions],
    resolve: {
      // Vite's own aliases, and those of packages that Astro brings, are patterns.
      alias: config.resolve.alias.filter(({ find }) => typeof find === 'string'),
      tsconfigPaths: true,
    },
  });
  return { models: module.__wayfinderModels, dependencies };
}
