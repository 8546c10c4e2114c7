import type { Plugin } from 'vite';
import { PAGE_URLS_QUESTION } from '../../core/question.ts';
import type { Site } from '../../site/site.ts';
import type { Answers } from '../answers.ts';
import {
  COMPONENTS,
  escapeRegExp,
  foldersWith,
  ISLANDS_MODULE,
  jsonCode,
  renderModuleId,
  viewsCode,
} from './components.ts';

/** Tells our renderer of the Solid components, in a bundle that imports any of them and in no other. */
export function islandModules(site: Site, answers: Answers): Plugin {
  return {
    name: 'wayfinder:islands',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    // A page that imports a component loads this module at once. That is intended, so the site needs no warning.
    onLog: (_, { code, message }) =>
      code === 'INEFFECTIVE_DYNAMIC_IMPORT' && message.includes(ISLANDS_MODULE) ? false : undefined,
    resolveId: { filter: { id: new RegExp(`^${ISLANDS_MODULE}$`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${ISLANDS_MODULE}$`) },
      async handler() {
        const folders = foldersWith('island.js');
        const imports = folders.map(
          (folder, n) =>
            `import island${n} from ${JSON.stringify(`${COMPONENTS}${folder}/island.js`)};`,
        );
        const table = site.settings.isDev ? {} : await answers.answerAll([PAGE_URLS_QUESTION]);
        // The views give each component a script of its own, which the renderer counts on.
        return `${imports.join('\n')}
          import { addAnswers } from '${renderModuleId('ask')}';
          import { addIslands } from 'starlight-wayfinder/internal/astro/renderer/islands';
          import { renderIsland } from 'starlight-wayfinder/internal/astro/renderer/render-island';
          import { extendSolid, isPlainWrapper } from 'starlight-wayfinder/internal/astro/renderer/solid-renderer';
          import solid from '@astrojs/solid-js/server.js';
          extendSolid(solid);
          addAnswers(${jsonCode(table)}, ${viewsCode(folders)});
          addIslands([${folders.map((_, n) => `island${n}`).join(', ')}], { renderIsland, isPlainWrapper });`;
      },
    },
    transform: {
      filter: { id: new RegExp(`^${escapeRegExp(COMPONENTS)}entries/`) },
      handler: (code) => ({ code: `${code}\nimport '${ISLANDS_MODULE}';`, map: null }),
    },
  };
}
