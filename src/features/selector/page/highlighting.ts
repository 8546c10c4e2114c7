import type { Element, Root, RootContent } from 'hast';
import type { Code } from 'mdast';
import type { HastPluginEntry } from 'satteri';
import type { PageSource } from '../../../markdown/page-source.ts';
import type { TreeEditor } from '../../../markdown/tree-editor.ts';
import { PLACEHOLDER } from '../placeholders.ts';
import { mayFollowSelector } from './syntax.ts';

// A highlighter reads `{{manager}} create app` as something other than a command, and leaves the whole
// line without colour. So the braces of a placeholder are letters until the highlighter has run.

/** Two Yi syllables, which grammars take for letters. */
const [OPENING, CLOSING] = ['\ua48b', '\ua48c'];
const MASKS = new RegExp(`[${OPENING}${CLOSING}]`);

/** The languages in which braces do harm. A block in another may be a diagram that a plugin draws. */
const LANGUAGES =
  /^(sh|bash|zsh|fish|shell(script|session)?|console|powershell|ps1?|bat(ch)?|cmd|json[c5]?|ya?ml|toml|ini|js|javascript|ts|typescript|py|python)$/i;

const isMasked = (page: string): boolean => mayFollowSelector(page) && !MASKS.test(page);

const mask = (text: string): string =>
  text.replace(PLACEHOLDER, (written) => written.replaceAll('{', OPENING).replaceAll('}', CLOSING));

const unmask = (text: string): string => text.replaceAll(OPENING, '{').replaceAll(CLOSING, '}');

/** Prepares a block with placeholders. It wraps, so that a value cannot change beyond its right edge. */
export function prepareCode(node: Code, page: PageSource, editor: TreeEditor): void {
  const value = mask(node.value);
  if (value === node.value || !LANGUAGES.test(node.lang ?? '') || !isMasked(page.text)) return;
  // The words after the language may name a placeholder too, for Expressive Code to mark.
  const meta = mask(node.meta ?? '');
  editor.update(node, { value, meta: /\bwrap\b/.test(meta) ? meta : `${meta} wrap`.trim() });
}

/** Gives the braces back. Call it once the other integrations have added their plugins. */
export function unmaskAfterPlugins({ options }: { options: unknown }): void {
  const plugins = options as { hastPlugins?: HastPluginEntry[]; rehypePlugins?: unknown[] };
  plugins.hastPlugins?.push(satteriUnmask);
  plugins.rehypePlugins?.push(function rehypeWayfinder() {
    return (tree: Root, file: { value: unknown }) => {
      if (isMasked(String(file.value))) unmaskTree(tree);
    };
  });
}

const maskedProperties = ({ properties }: Element) =>
  Object.entries(properties).flatMap(([name, value]) =>
    typeof value === 'string' && MASKS.test(value) ? { name, value } : [],
  );

const satteriUnmask: HastPluginEntry = ({ source }) => {
  if (!isMasked(source)) return undefined;
  const unmaskText = <Node extends { value: string }>(node: Node) =>
    MASKS.test(node.value) ? { ...node, value: unmask(node.value) } : undefined;
  return {
    name: 'starlight-wayfinder-placeholders',
    text: unmaskText,
    raw: unmaskText,
    element: {
      filter: [],
      visit(node, context) {
        for (const { name, value } of maskedProperties(node))
          context.setProperty(node, name, unmask(value));
      },
    },
  };
};

function unmaskTree(node: Root | RootContent): void {
  if ('value' in node) node.value = unmask(node.value);
  if (node.type === 'element')
    for (const { name, value } of maskedProperties(node)) node.properties[name] = unmask(value);
  if ('children' in node) node.children.forEach(unmaskTree);
}
