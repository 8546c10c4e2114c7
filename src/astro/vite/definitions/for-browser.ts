import type MagicString from 'magic-string';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodesOfProgram, type ScriptNode } from '../../../core/script-nodes.ts';
import { jsonCode } from '../components.ts';
import { dataImportsOf, definitionsIn } from './find.ts';

/** Puts each definition's model in its place, so that the browser needs no validator and no parser. */
export function inlineModels(edited: MagicString, program: ScriptNode, models: object[]): void {
  const calls = definitionsIn(program).slice(0, models.length);
  calls.forEach(({ start, end }, n) =>
    edited.overwrite(start, end, `/* @__PURE__ */ ${jsonCode(models[n])}`),
  );

  // `astro dev` shakes nothing out, so what is still used must not come through the entry point.
  const imports = dataImportsOf(program).filter(({ importKind }) => importKind !== 'type');
  const isGone = ({ start }: ScriptNode) =>
    [...calls, ...imports].some((each) => each.start <= start && start < each.end);
  const used = new Set(
    nodesOfProgram(program).flatMap((node) => (node.name && !isGone(node) ? node.name : [])),
  );
  for (const { start, end, source, specifiers = [] } of imports) {
    if (specifiers.some(({ imported }) => !imported)) continue;
    const entry = String(source?.value);
    const lines = specifiers
      .filter(({ local, importKind }) => importKind !== 'type' && used.has(local?.name ?? ''))
      .map(
        ({ imported, local }) =>
          `import { ${imported?.name} as ${local?.name} } from '${homeOf(entry, imported?.name)}';`,
      );
    edited.overwrite(start, end, lines.join('') || ';');
  }
}

/** The module that an entry point re-exports a name from, or else the entry point itself. */
function homeOf(entry: string, name = ''): string {
  const path = fileURLToPath(import.meta.resolve(entry)).replaceAll('\\', '/');
  const reexport = new RegExp(
    `^export \\{[^}]*\\b${name}\\b[^}]*\\} from ["'](\\.[^"']+)\\.js["']`,
    'm',
  );
  const from = reexport.exec(readFileSync(path, 'utf8'))?.[1];
  const folder = posix.dirname(path.slice(path.lastIndexOf('/dist/') + '/dist/'.length));
  return from ? posix.join('starlight-wayfinder/internal', folder, from) : entry;
}
