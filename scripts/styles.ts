import { compile, optimize } from '@tailwindcss/node';
import { globSync } from 'node:fs';

/** Compiles every stylesheet under `src/` into one, so that sites need no Tailwind of their own. */
export async function compileStyles(): Promise<string> {
  const isShared = (file: string) => Number(file.includes('/shared/'));
  const sheets = globSync('src/**/*.css')
    .map((file) => file.replaceAll('\\', '/'))
    .sort((a, b) => isShared(b) - isShared(a) || a.localeCompare(b, 'en'));

  const entry = [
    // Naming Starlight's layer first keeps ours above its reset, whichever file loads first.
    '@layer starlight, wayfinder;',
    '@import "tailwindcss/theme.css" theme(inline reference);',
    '@config "./tailwind.config.ts";',
    ...sheets.map((file) => `@import "./${file}" layer(wayfinder);`),
  ].join('\n');

  const compiler = await compile(entry, { base: process.cwd(), onDependency() {} });
  // Tailwind's variables and layer get our prefix, so that they never meet those of a site's Tailwind.
  return optimize(compiler.build([]))
    .code.replaceAll('--tw-', '--wf-tw-')
    .replaceAll('@layer properties', '@layer wayfinder.properties');
}
