import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { keepElements } from '../../core/plain-elements.ts';

/** The package's `components/` folder as Vite names it, with a slash at its end. */
export const COMPONENTS = fileURLToPath(new URL('../../components/', import.meta.url)).replaceAll(
  '\\',
  '/',
);

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The folders of `components/` that hold a file. */
export const foldersWith = (file: string): string[] =>
  readdirSync(COMPONENTS).filter((folder) => existsSync(`${COMPONENTS}${folder}/${file}`));

/** With a slash and a folder of `components/` after it, the module that registers that folder's island. */
export const ISLAND_MODULE = 'virtual:wayfinder/island';

export const stylesheetId = (name: string): string => `${COMPONENTS}${name}/styles.css`;

/** The id of one of our modules that run in the site's bundle. */
export const renderModuleId = (name: string): string =>
  `starlight-wayfinder/internal/astro/render/${name}`;

/** Code for an object that loads each of these views when it is first rendered. */
export function viewsCode(views: Iterable<string>): string {
  const islands = foldersWith('island.js');
  const loaders = [...new Set(views)].sort().map((view) => {
    const load = `import(${JSON.stringify(`${COMPONENTS}${view}/View.astro`)})`;
    const withIsland = `import('${ISLAND_MODULE}/${view}').then(() => ${load})`;
    return `${JSON.stringify(view)}: () => ${islands.includes(view) ? withIsland : load}`;
  });
  return `{ ${loaders.join(', ')} }`;
}

/** Code for a value. Parsing JSON is quicker than parsing a literal, for the bundler too. */
export const jsonCode = (value: unknown): string =>
  `JSON.parse(${JSON.stringify(JSON.stringify(value, keepElements))})`;
