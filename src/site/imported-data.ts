import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { cached } from '../core/cache.ts';
import { isFile } from '../core/project-file.ts';
import { nodesOf } from '../markdown/nodes.ts';
import { componentScript, importedFile } from './imports.ts';
import type { MarkdownFile } from './markdown-file.ts';
import type { PageIndex } from './page-index.ts';
import { exportKey, readScript, type Code, type ScriptFacts } from './script-facts.ts';
import type { Site } from './site.ts';

// Backlinks cannot use the definitions that `astro/vite/definitions/` evaluates. Those are run only
// for a browser's or a deployed server's bundle, after backlinks are needed, and they do not tell
// which page shows which export. So a page's scripts are read here without being run.

/** The data that an MDX page uses, itself or through its components. */
export interface ImportedData {
  /** Imported files that are not scripts, such as YAML. */
  files: Set<string>;
  typed: Set<Code>;
}

/** A page or an Astro component has a template, whose text tells which variables it uses. */
type Module = ScriptFacts & { file: string; text?: string | undefined };

const SCRIPT = /\.([cm]?[jt]sx?|astro)$/;
const ENDINGS = ['.ts', '.js', '.mjs', '.mts', '.tsx', '.jsx', '/index.ts', '/index.js'];
/** A larger script is generated, and parsing it would slow every build down. */
const LARGEST_SCRIPT = 1_000_000;

const modules = new WeakMap<PageIndex, Map<string, Promise<Module | undefined>>>();

/** Follows a page's imports from variable to variable, so that an export it does not use is left out. */
export async function importedData(site: Site, page: MarkdownFile): Promise<ImportedData> {
  const found: ImportedData = { files: new Set(), typed: new Set() };
  const { imports, scripts } = page.facts;
  const { file, text } = page.source;
  const isOwn = ({ from }: { from: string }) => importedFile(site, from, file) !== undefined;
  const mayDefine = scripts.some((script) => /\bdefine[A-Z]/.test(script));
  if (!mayDefine && !imports.some(isOwn)) return found;
  const visited = new Set<string>();

  async function visitCode(module: Module, code: Code, isData: boolean): Promise<void> {
    if (isData) found.typed.add(code);
    for (const name of code.names) await visit(module, name, isData);
  }

  async function visitTemplate(module: Module): Promise<void> {
    const words = Map.groupBy(module.text?.match(/[\p{ID_Continue}$]+/gu) ?? [], (word) => word);
    // A variable's first mention declares it.
    for (const name of module.bindings.keys())
      if ((words.get(name)?.length ?? 0) > 1) await visit(module, name, false);
    for (const code of module.definitions) await visitCode(module, code, true);
  }

  async function visit(module: Module, key: string, isInData: boolean): Promise<void> {
    const binding = module.bindings.get(key);
    if (binding && !isNew(module.file, key, isInData)) return;
    if (binding && 'from' in binding)
      await visitImport(module, binding.from, binding.name, isInData);
    else if (binding) await visitCode(module, binding, isInData || module.isData);
  }

  async function visitImport(importer: Module, from: string, name: string, isInData: boolean) {
    const path = importedFile(site, from, importer.file);
    if (path === undefined || !isNew(path, `import ${name}`, isInData)) return;
    const module = await loadModule(site, path);
    if (!module) return void found.files.add(path);
    if (module.text !== undefined) return visitTemplate(module);
    const all = [...module.bindings.keys()].filter((key) => key.startsWith(exportKey('')));
    for (const key of name === '*' ? all : [exportKey(name)]) await visit(module, key, isInData);
    for (const other of module.bindings.has(exportKey(name)) ? [] : module.reexports)
      await visitImport(module, other, name, isInData);
  }

  function isNew(...keys: unknown[]): boolean {
    return visited.size < visited.add(keys.join('\n')).size;
  }

  const script = [...scripts, ...(mayDefine ? definitionsInProps(page) : [])].join('\n');
  await visitTemplate({ ...(await readScript(file, script)), file, text });
  return found;
}

/** Statements for props such as `tree={defineTree({…})}`. */
function definitionsInProps(page: MarkdownFile): string[] {
  return nodesOf(page.parse())
    .flatMap((node) =>
      'attributes' in node && Array.isArray(node.attributes) ? node.attributes : [],
    )
    .flatMap(({ value }) => (typeof value === 'object' && value ? `;(${value.value}\n);` : []));
}

function loadModule(site: Site, path: string): Promise<Module | undefined> {
  const { root } = site.settings;
  return cached(
    cached(modules, site.pages.index, () => new Map()),
    path,
    async () => {
      // TypeScript lets an import leave its ending out, or name the compiled file.
      const file = [
        path,
        path.replace(/js(x?)$/, 'ts$1'),
        ...ENDINGS.map((each) => path + each),
      ].find((each) => SCRIPT.test(each) && isFile(resolve(root, each)));
      if (!file || statSync(resolve(root, file)).size > LARGEST_SCRIPT) return undefined;
      const text = readFileSync(resolve(root, file), 'utf8');
      if (!file.endsWith('.astro')) return { ...(await readScript(file, text)), file };
      return { ...(await readScript(file, componentScript(text))), file, text };
    },
  );
}
