import { relative, resolve } from 'node:path';
import { build, type Plugin } from 'vite';

/**
 * Replaces entry points in `dist/` with bundles. Node takes half a millisecond to find and read a
 * module, and the plugin has two hundred, which every build of every site would wait for.
 */
export async function bundle(outDir: string, entries: string[]): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [keepModuleUrls(outDir)],
    ssr: { external: true },
    build: {
      ssr: true,
      outDir,
      emptyOutDir: false,
      rolldownOptions: {
        input: entries.map((entry) => resolve(outDir, entry)),
        output: { chunkFileNames: '[name]-[hash].chunk.js' },
      },
    },
  });
}

/** Modules find the package's other files from `import.meta`, which has to keep naming their own place. */
const keepModuleUrls = (outDir: string): Plugin => ({
  name: 'keep-module-urls',
  transform(code, id) {
    const path = JSON.stringify(relative(outDir, id).replaceAll('\\', '/'));
    const values: Record<string, string> = {
      url: `new URL(${path}, import.meta.url).href`,
      filename: `__join(import.meta.dirname, ${path})`,
      dirname: `__join(import.meta.dirname, ${path}, '..')`,
    };
    const edited = code.replace(/\bimport\.meta\.(\w+)/g, (all, key: string) => values[key] ?? all);
    return edited === code ? undefined : `import { join as __join } from 'node:path';${edited}`;
  },
});
