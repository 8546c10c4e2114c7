import MagicString from 'magic-string';
import { readFileSync } from 'node:fs';
import type { Plugin, Rolldown } from 'vite';
import { isFile } from '../../core/project-file.ts';
import { WRAPPER_RENDERER } from '../../core/renderer-tag.ts';
import { nodesOfProgram, type ScriptNode } from '../../core/script-nodes.ts';
import { COMPONENT_IMPORT } from './wrapper-imports.ts';

const json = JSON.stringify;

const JSX_IMPORT = `import { jsx as __wayfinderJsx, Fragment as __wayfinderFragment } from 'astro/jsx-runtime';`;

/**
 * Astro calls no renderer for a `client:only` island, so the page itself has to prepare our props.
 * `frameworks` names the site's own framework integrations.
 */
export function clientOnlyIslands(frameworks: string[]): Plugin {
  // Astro needs no hint on a site with one renderer, and we have added to that number.
  const soleFramework = frameworks.length === 1 ? frameworks[0] : undefined;
  return {
    name: 'wayfinder:client-only',
    enforce: 'post',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    transform: {
      filter: { id: /\.(astro|mdx)$/, code: /["']client:only["']\s*:\s*(["']solid|true\b)/ },
      async handler(code, id) {
        const edited = new MagicString(code);
        const textOf = ({ start, end }: ScriptNode) => code.slice(start, end);
        // In both kinds of module, a component is followed by its props in the call that renders it.
        for (const call of nodesOfProgram(this.parse(code))) {
          const at = call.arguments?.findIndex((each) => propOf(each, 'client:only')) ?? -1;
          const [component, props] = call.arguments?.slice(at - 1) ?? [];
          if (at < 1 || !component || !props) continue;
          const { key, value } = propOf(props, 'client:only') as Record<
            'key' | 'value',
            ScriptNode
          >;
          const [path, name] = ['path', 'export'].map((key) =>
            String(
              (propOf(props, `client:component-${key}`)?.value as ScriptNode | undefined)?.value,
            ),
          ) as [string, string];

          if (COMPONENT_IMPORT.test(path)) {
            // Our own components need no browser, so they are simply rendered.
            edited.prepend(`import * as __wayfinder${call.start} from ${json(path)};`);
            edited.overwrite(
              component.start,
              component.end,
              `__wayfinder${call.start}[${json(name)}]`,
            );
            edited.overwrite(key.start, key.end, '"client:load"');
            continue;
          }
          const isBare = (value.value as unknown) === true;
          if (isBare && soleFramework)
            edited.overwrite(value.start, value.end, json(soleFramework));
          const isSolid = String(isBare ? soleFramework : value.value).startsWith('solid');
          if (isSolid && (await importsComponents(this, path, id))) {
            const before = `__wayfinder${call.start}(() => import(${json(path)}), ${json(name)}, ${textOf(props)})`;
            edited.prepend(
              `import { clientOnly as __wayfinder${call.start} } from 'starlight-wayfinder/internal/astro/renderer/wrappers';`,
            );
            const pair = `[${code.slice(call.start, component.start)}${before}, {}), `;
            // An MDX page has to return one node, and an Astro template can hold a list.
            const isMdx = id.endsWith('.mdx');
            edited.appendLeft(
              call.start,
              isMdx ? `__wayfinderJsx(__wayfinderFragment, { children: ${pair}` : pair,
            );
            edited.appendLeft(call.end, isMdx ? '] })' : ']');
            edited.overwrite(value.start, value.end, json(WRAPPER_RENDERER));
          }
        }
        if (edited.hasChanged() && id.endsWith('.mdx')) edited.prepend(JSX_IMPORT);
        return edited.hasChanged()
          ? { code: edited.toString(), map: edited.generateMap() }
          : undefined;
      },
    },
  };
}

const propOf = ({ properties }: ScriptNode, name: string) =>
  properties?.find(({ key }) => (key?.value ?? key?.name) === name);

/** Whether a Solid file imports our components, itself or through others of the project. */
async function importsComponents(context: Rolldown.PluginContext, path: string, importer: string) {
  const files = new Set([(await context.resolve(path, importer))?.id ?? '']);
  for (const file of files) {
    if (!/\.[jt]sx?$/.test(file) || file.includes('/node_modules/') || !isFile(file)) continue;
    for (const [, from = ''] of readFileSync(file, 'utf8').matchAll(/\bfrom\s*["']([^"']+)/g)) {
      if (COMPONENT_IMPORT.test(from)) return true;
      files.add((await context.resolve(from, file))?.id ?? '');
    }
  }
  return false;
}
