import MagicString from 'magic-string';
import { existsSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { ScriptNode } from '../../core/script-nodes.ts';
import { COMPONENTS } from './components.ts';

export const COMPONENT_IMPORT = /^starlight-wayfinder\/components(?:\/(\w+))?$/;

const WITH_PAGE = 'starlight-wayfinder/internal/components/shared/with-page';

/** Where a site's own Solid component imports ours, gives it versions that get their props from the page too. */
export function wrapperImports(): Plugin {
  return {
    name: 'wayfinder:wrapper-imports',
    enforce: 'post',
    transform: {
      filter: { id: /\.[jt]sx(\?|$)/, code: /["']starlight-wayfinder\/components/ },
      handler(code, id) {
        const edited = new MagicString(code);
        for (const node of (this.parse(code) as unknown as ScriptNode).body ?? []) {
          const from =
            node.type === 'ImportDeclaration' && COMPONENT_IMPORT.exec(String(node.source?.value));
          if (!from) continue;
          const imports = (node.specifiers ?? []).map(({ type, imported, local }) => ({
            name: type === 'ImportNamespaceSpecifier' ? undefined : (from[1] ?? imported?.name),
            local: local?.name,
          }));
          if (!imports.every(({ name }) => existsSync(`${COMPONENTS}entries/${name}.jsx`)))
            continue;
          // By its own subpath, each component brings only its own script and styles.
          const lines = imports.map(
            ({ name, local }) =>
              `import { ${name} as __${local} } from 'starlight-wayfinder/components/${name}';` +
              `const ${local} = /* @__PURE__ */ __wayfinderPage(__${local}, '${name}');`,
          );
          if (lines.length > 0) edited.remove(node.start, node.end).prepend(lines.join(''));
        }
        if (!edited.hasChanged()) return undefined;
        edited.prepend(`import { withPage as __wayfinderPage } from '${WITH_PAGE}';`);
        if (this.environment.config.consumer === 'server') {
          edited.append(`
            import * as __wayfinderOwn from ${JSON.stringify(id)};
            import { addWrappers as __wayfinderAdd } from 'starlight-wayfinder/internal/astro/renderer/wrappers';
            __wayfinderAdd(__wayfinderOwn);`);
        }
        return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}
