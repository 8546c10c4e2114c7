import MagicString from 'magic-string';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { projectPath } from '../../../core/project-file.ts';
import type { ScriptNode } from '../../../core/script-nodes.ts';
import type { Site } from '../../../site/site.ts';
import type { Queries } from '../../queries.ts';
import { jsonCode, renderModuleId } from '../components.ts';
import { DATA_IMPORT, languageOf } from '../literal-positions.ts';
import { evaluateDefinitions } from './evaluate.ts';
import { definitionsIn } from './find.ts';
import { inlineModels } from './for-browser.ts';
import { textResults } from './for-server.ts';

/** Runs the definitions of typed data at build time, for the browser and for a deployed server. */
export function definitionModules(site: Site, queries: Queries): Plugin {
  return {
    name: 'wayfinder:definitions',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client' || (name === 'ssr' && !site.settings.isDev),
    transform: {
      // This has to come before Solid's compiler.
      order: 'pre',
      filter: { id: /\.[cm]?[jt]sx?$/, code: DATA_IMPORT },
      async handler(code, id) {
        const file = projectPath(site.settings.root, id);
        const isBrowser = this.environment.name === 'client';
        const program = this.parse(code, { lang: languageOf(id) }) as unknown as ScriptNode;
        let models: object[] = [];
        try {
          const config = this.environment.getTopLevelConfig();
          const run =
            definitionsIn(program).length > 0 && (await evaluateDefinitions(id, site, config));
          if (run) models = run.models;
          for (const path of run ? run.dependencies : [])
            this.addWatchFile(resolve(config.root, path));
        } catch (error) {
          const effect = isBrowser
            ? 'the browser has to load the code that checks it'
            : 'pages that render on demand cannot show its wikilinks or block Markdown';
          site.logger.warn(
            `The data in ${file} could not be run at build time, so ${effect}. ${String(error)}`,
          );
        }

        const edited = new MagicString(code);
        if (isBrowser) inlineModels(edited, program, models);
        else {
          const table = await textResults(models, file, site, queries);
          if (Object.keys(table).length === 0) return undefined;
          edited.append(
            `\nimport { addResults as __wayfinderResults } from '${renderModuleId('run-query')}';`,
          );
          edited.append(`__wayfinderResults(${jsonCode(table)}, {});`);
        }
        return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}
