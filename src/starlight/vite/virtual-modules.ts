import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import type { FenceKind } from '../../core/fence.ts';
import type { Site } from '../site.ts';

const PREFIX = 'virtual:wayfinder/';

const componentFile = (folder: string, name: string) =>
  fileURLToPath(new URL(`../../components/${folder}/${name}`, import.meta.url)).replaceAll(
    '\\',
    '/',
  );

export const hasIsland = ({ component }: FenceKind): boolean =>
  ['js', 'ts'].some((ending) => existsSync(componentFile(component, `island.${ending}`)));

/** Hands the site's settings and each kind's components to the code that renders pages. */
export function virtualModules(site: Site, prebuild: () => Promise<unknown>): Plugin {
  const json = JSON.stringify;
  const modules: Record<string, () => string | Promise<string>> = {
    settings: () =>
      `export default ${json({ secret: site.secret, docsFolder: site.docs.folder, agents: site.options.agents, format: site.docs.settings.routing.format })};`,
    prebuilt: async () => `export default JSON.parse(${json(json(await prebuild()))});`,
    views() {
      const entries = site.kinds
        .filter((kind) => site.hasSolid || !hasIsland(kind))
        .map(
          ({ name, component }) =>
            `${json(name)}: () => import(${json(componentFile(component, 'Fence.astro'))})`,
        );
      return `export default { ${entries.join(', ')} };`;
    },
    islands() {
      const imports = site.kinds
        .filter(hasIsland)
        .map(
          ({ component }, n) =>
            `import island${n} from ${json(componentFile(component, 'island.js'))};`,
        );
      return `${imports.join('')} export default [${imports.map((_, n) => `island${n}`).join()}];`;
    },
  };
  return {
    name: 'wayfinder:virtual-modules',
    resolveId: { filter: { id: new RegExp(`^${PREFIX}`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${PREFIX}`) },
      handler: (id) => modules[id.slice(PREFIX.length + 1)]?.(),
    },
  };
}
