import type { Plugin } from 'vite';

const STAND_INS = 'starlight-wayfinder.stand-ins';
const PREFIX = 'wayfinder-stand-in:';

/**
 * Runs one of a project's TypeScript or JavaScript files as its build would, and gives its exports.
 * Where it imports a package named in `standIns`, it gets that object's fields instead.
 */
export async function runModule(
  path: string,
  root: string,
  standIns: Record<string, object>,
  plugins: Plugin[] = [],
): Promise<Record<string, unknown>> {
  const { runnerImport } = await import('vite');
  Object.assign(globalThis, { [Symbol.for(STAND_INS)]: standIns });
  const standIn: Plugin = {
    name: 'wayfinder:stand-ins',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const name = id.slice(PREFIX.length + 1);
      const fields = `globalThis[Symbol.for('${STAND_INS}')]['${name}']`;
      return Object.keys(standIns[name] ?? {})
        .map((key) => `export ${key === 'default' ? key : `const ${key} =`} ${fields}.${key};`)
        .join('\n');
    },
  };
  // Only an alias keeps Vite from leaving a package's import to Node.
  const alias = Object.keys(standIns).map((name) => ({
    find: new RegExp(`^${name}$`),
    replacement: PREFIX + name,
  }));
  const { module } = await runnerImport<Record<string, unknown>>(path, {
    root,
    logLevel: 'silent',
    plugins: [standIn, ...plugins],
    resolve: { alias, tsconfigPaths: true },
  });
  return module;
}
