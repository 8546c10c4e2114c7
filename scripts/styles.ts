import { compile, optimize } from '@tailwindcss/node';
import { globSync } from 'node:fs';
import { posix } from 'node:path';

/**
 * Compiles the stylesheets, so that sites need no Tailwind of their own. Each folder of components gets
 * one, which pages load as they need it, and `styles.css` holds them all. The keys are paths in `dist/`.
 */
export async function compileStyles(): Promise<Map<string, string>> {
  const sources = globSync('components/*/*.css', { cwd: 'src' })
    .map((file) => file.replaceAll('\\', '/'))
    .sort((a, b) => a.localeCompare(b, 'en'));
  const sheets = new Map([['styles.css', await compileSheet(sources)]]);
  for (const [folder, files] of Map.groupBy(sources, (file) => posix.dirname(file)))
    sheets.set(`${folder}/styles.css`, await compileSheet(files));
  return sheets;
}

async function compileSheet(files: string[]): Promise<string> {
  // In a layer of their own, the shared styles give way to a component's in whichever order they load.
  const layerOf = (file: string) => (file.includes('/shared/') ? 'wayfinder.shared' : 'wayfinder');
  const entry = [
    '@import "tailwindcss/theme.css" theme(inline reference);',
    '@config "./tailwind.config.ts";',
    ...files.map((file) => `@import "./src/${file}" layer(${layerOf(file)});`),
  ].join('\n');

  const compiler = await compile(entry, { base: process.cwd(), onDependency() {} });
  // Tailwind's variables and layer get our prefix, so that they never meet those of a site's Tailwind.
  const css = optimize(compiler.build([]), { minify: true })
    .code.replaceAll('--tw-', '--wf-tw-')
    .replaceAll('@layer properties', '@layer wayfinder.properties');
  // Naming Starlight's layer first keeps ours above its reset, whichever file loads first.
  return `@layer starlight,wayfinder;${css}`;
}
