import { build } from 'vite';

/** Loading its sixty modules one by one is a tenth of the time that the converter takes for 2,000 notes. */
export async function bundleConverter(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { external: true },
    build: {
      ssr: 'dist/cli/obsidian.js',
      // The chunks stay beside the command, so that paths from `import.meta.url` keep their meaning.
      outDir: 'dist/cli',
      emptyOutDir: false,
      rolldownOptions: { output: { chunkFileNames: 'obsidian-[name].chunk.js' } },
    },
  });
}
