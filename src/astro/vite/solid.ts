import { defaultClientConditions, defaultServerConditions, type Plugin } from 'vite';
import { crawlFrameworkPkgs } from 'vitefu';

type Transform = (this: unknown, code: string, id: string, options: unknown) => never;

/** Compiles Solid's JSX in the files that `isSolid` accepts. */
export function solidCompiler(isSolid: (id: string, code: string) => boolean): Plugin {
  let compiler: Promise<Plugin> | undefined;
  return {
    name: 'wayfinder:solid',
    enforce: 'pre',
    transform: {
      // Preact's plugin would otherwise get to a wrapper first.
      order: 'pre',
      filter: { id: /\.[cm]?[jt]sx(\?|$)/ },
      async handler(code, id, options) {
        if (!isSolid(id, code)) return undefined;
        compiler ??= import('vite-plugin-solid').then(({ default: solid }) =>
          solid({ ssr: true, hot: false }),
        );
        return ((await compiler).transform as Transform).call(this, code, id, options);
      },
    },
  };
}

/** Keeps Vite's search for dependencies from failing on React, which it would import into any JSX. */
export const solidScan = (): Plugin => ({
  name: 'wayfinder:solid-scan',
  configEnvironment: () => ({
    optimizeDeps: { rolldownOptions: { transform: { jsx: { runtime: 'classic' } } } },
  }),
});

const SOLID = ['solid-js', 'solid-js/web', 'solid-js/store'];

/** Lets the site's own Solid components use libraries, which ship their JSX uncompiled. */
export function solidPackages(root: string, isDev: boolean): Plugin {
  let found: ReturnType<typeof crawlFrameworkPkgs> | undefined;
  return {
    name: 'wayfinder:solid-packages',
    config: () => ({ resolve: { dedupe: SOLID } }),
    async configEnvironment(name, config, { command, isSsrTargetWebworker }) {
      const { optimizeDeps, ssr } = await (found ??= crawlFrameworkPkgs({
        root,
        isBuild: command === 'build',
        isFrameworkPkgByJson: ({ peerDependencies, exports }) =>
          'solid-js' in (peerDependencies ?? {}) ||
          JSON.stringify(exports ?? '').includes('"solid":'),
      }));
      const isClient = name === 'client';
      const defaults =
        isClient || isSsrTargetWebworker ? defaultClientConditions : defaultServerConditions;
      const conditions = ['solid', ...(config.resolve?.conditions ? [] : defaults)];
      if (!isClient) {
        return {
          resolve: { conditions, noExternal: ssr.noExternal },
          optimizeDeps: { exclude: ['@astrojs/solid-js/server.js'] },
        };
      }
      // A build starts a server to sync content, which would pre-bundle these for nothing.
      if (!isDev) return { resolve: { conditions } };
      const include = [...SOLID, '@astrojs/solid-js/client.js', ...optimizeDeps.include];
      return { resolve: { conditions }, optimizeDeps: { include, exclude: optimizeDeps.exclude } };
    },
  };
}
