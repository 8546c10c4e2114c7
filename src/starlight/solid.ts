import type { AstroConfig, AstroIntegration } from 'astro';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const OTHER_JSX = ['@astrojs/react', '@astrojs/preact', '@qwikdev/astro', '@qwik.dev/astro'];

/** Our components, as Vite names them. A pattern, since a glob would skip pnpm's dot folder. */
function ownComponents(): RegExp {
  const folder = fileURLToPath(new URL('../components/', import.meta.url)).replaceAll('\\', '/');
  return new RegExp(`^${folder.replace(/[$()*+.?[\]^{|}]/g, '\\$&')}.*\\.jsx`);
}

/** Solid's integration, unless the site has it. Beside another JSX framework it takes our files only. */
export async function solidIntegration(config: AstroConfig): Promise<AstroIntegration | undefined> {
  const names = config.integrations.map(({ name }) => name);
  if (names.includes('@astrojs/solid-js')) return undefined;
  const { default: solid } = await import('@astrojs/solid-js');
  return solid(OTHER_JSX.some((name) => names.includes(name)) ? { include: ownComponents() } : {});
}

/** Compiles our components first, as a site's own Solid may be told to leave them out. */
export async function ownSolidPlugin(): Promise<Plugin> {
  const { default: solid } = await import('vite-plugin-solid');
  return { ...solid({ include: ownComponents(), ssr: true, hot: false }), name: 'wayfinder:solid' };
}
