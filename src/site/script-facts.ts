import { LINK_FIELDS } from '../core/model-links.ts';
import { nodesOfProgram, type ScriptNode } from '../core/script-nodes.ts';

/** What a declaration or a call in a script holds. */
export interface Code {
  /** The values of its `link`, `href` and `url` properties. */
  urls: string[];
  /** Its strings that may hold a Markdown link or a wikilink. */
  texts: string[];
  /** The variables that it refers to. */
  names: string[];
}

export interface ScriptFacts {
  /** Whether it imports one of our entry points for typed data, or a type from one. */
  isData: boolean;
  /** Its top-level variables by name, and its exports by `exportKey`. */
  bindings: Map<string, Code | { from: string; name: string }>;
  /** The modules of its `export *` statements. */
  reexports: string[];
  /** Its `define…()` calls. */
  definitions: Code[];
}

interface Node extends ScriptNode {
  computed?: boolean;
  property?: Node;
  imported?: Node;
  exported?: Node | null;
  quasis?: { value: { cooked: string | null } }[];
}

const DATA_ENTRY = /^starlight-wayfinder\/(?!components|obsidian|astro)[a-z]+$/;

export const exportKey = (name: string): string => `export ${name}`;

const nameOf = (node: Node | null | undefined) => node?.name ?? String(node?.value ?? '');

/** Reads a script without running it. One with a syntax error gives as much as could be parsed. */
export async function readScript(file: string, script: string): Promise<ScriptFacts> {
  const { parseSync } = await import('vite');
  const lang = /\.([cm]?ts|astro)$/.test(file) ? 'ts' : 'tsx';
  const program = parseSync(file, script, { lang, sourceType: 'module' })
    .program as unknown as Node;
  const facts: ScriptFacts = { isData: false, bindings: new Map(), reexports: [], definitions: [] };
  const { bindings } = facts;
  const statements = (program.body ?? []) as Node[];
  const declared = ({ declaration, ...statement }: Node) =>
    (declaration ?? statement).declarations ?? [declaration ?? statement];
  const constants = new Map(
    statements.flatMap(declared).map(({ id, init }) => [id?.name, textOf(init)]),
  );

  for (const statement of statements) {
    const { type, source, specifiers = [], exported } = statement;
    const from = source && nameOf(source);
    if (from && DATA_ENTRY.test(from)) facts.isData = true;
    if (from && type === 'ExportAllDeclaration' && !exported) facts.reexports.push(from);
    for (const { type, local, imported, exported } of specifiers as Node[]) {
      const fallback = type === 'ImportNamespaceSpecifier' ? '*' : 'default';
      const name = nameOf(exported ? local : imported) || fallback;
      const key = exported ? exportKey(nameOf(exported)) : nameOf(local);
      bindings.set(key, from ? { from, name } : { urls: [], texts: [], names: [name] });
    }
    if (source || specifiers.length > 0) continue;
    for (const node of declared(statement)) {
      const [code, name] = [readCode(node, constants), node.id?.name];
      if (name) bindings.set(name, code);
      if (type === 'ExportDefaultDeclaration') bindings.set(exportKey('default'), code);
      else if (name && type === 'ExportNamedDeclaration') bindings.set(exportKey(name), code);
    }
  }
  for (const node of facts.isData ? nodesOfProgram(program) : [])
    if (/^define[A-Z]/.test(node.callee?.name ?? ''))
      facts.definitions.push(readCode(node, constants));
  return facts;
}

/** Only running a template would tell what is in its gaps, so a link with one leads nowhere. */
function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  return node?.quasis?.map(({ value }) => value.cooked).join('\ufffd');
}

function readCode(root: Node, constants: Map<unknown, string | undefined>): Code {
  const code: Code = { urls: [], texts: [], names: [] };
  const keys = new Set<unknown>();
  for (const node of nodesOfProgram(root) as Node[]) {
    const { type, key, property, computed, name } = node;
    if (!computed && (key ?? property) !== node.value) keys.add(key ?? property);
    if (type?.endsWith?.('Identifier') && name && !keys.has(node)) code.names.push(name);
    const text = textOf(node);
    if (text && /\]\(|\[\[|\]:/.test(text)) code.texts.push(text);
    if (type !== 'Property' || !LINK_FIELDS.has(nameOf(key))) continue;
    const value = node.value as Node;
    const url = value.name ? constants.get(value.name) : textOf(value);
    if (url) code.urls.push(url);
  }
  return code;
}
