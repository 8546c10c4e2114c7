import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { projectPath } from '../../core/project-file.ts';

const PREFIX = '\0wayfinder:d2:';
const COMPONENT = fileURLToPath(new URL('../../components/D2.astro', import.meta.url));
const RUNTIME = 'starlight-wayfinder/internal/astro/render/astro-runtime';

/** `src` is relative to the file it is written in, so each importer gets a `<D2>` that knows it. */
export function bindImporter(root: string): Plugin {
  return {
    name: 'wayfinder:d2-importer',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^starlight-wayfinder\/components\/D2\.astro$/ },
      handler(_, importer = '') {
        const path = importer.replace(/\?.*/, '');
        if (!/\.(mdx|astro)$/.test(path)) return undefined;
        // In hex, or other plugins would take the module for the file that it names.
        return PREFIX + Buffer.from(projectPath(root, path)).toString('hex');
      },
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      handler(id) {
        const file = JSON.stringify(Buffer.from(id.slice(PREFIX.length), 'hex').toString());
        return `import { withProps } from ${JSON.stringify(RUNTIME)};
          import D2 from ${JSON.stringify(COMPONENT)};
          export default withProps(D2, { writtenIn: ${file} });`;
      },
    },
  };
}
