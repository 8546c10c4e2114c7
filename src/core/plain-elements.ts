import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { PlainBlock, PlainElement } from './inline.ts';

// The parser takes quadratic time over unmatched markup, and nests as deep as it is told.
const MOST_MARKUP = 2000;
const DEEPEST_NESTING = 40;

/** The lines around an aside, such as `:::tip[Title]` and `:::`. */
const ASIDE_LINE = /^ *:{3,}[a-z]*(?:\[(.*)\])?(?:\{.*\})? *(?:\n|$)/gm;

/** The fields of a model that hold block Markdown. */
const BLOCK_FIELD = /^(intro|body|details|after|note|\w+Block)$/;

/** Parses each block of Markdown in a model, so that no component needs a parser to show it. */
export function addPlainElements<Model extends object>(model: Model): Model {
  for (const [field, value] of Object.entries(model) as [string, Partial<PlainBlock> | null][]) {
    if (!value || typeof value !== 'object') continue;
    if (BLOCK_FIELD.test(field) && value.markdown) addToBlock(value, value.markdown);
    else addPlainElements(value);
  }
  return model;
}

function addToBlock(block: Partial<PlainBlock>, markdown: string): void {
  if (!/[*_`[<\\&\n]|^[-+>#\d]/.test(markdown)) return;
  // The field is enumerable so that Astro sends it to an island, but it is no part of the JSON format.
  block.elements = plainElements(markdown);
  Object.defineProperty(block, 'toJSON', { value: () => ({ markdown }) });
}

/** A replacer for `JSON.stringify` that keeps the elements, for a model that goes into a script. */
export function keepElements(this: Record<string, unknown>, key: string, value: unknown): unknown {
  return (this[key] as PlainBlock | undefined)?.elements ? { ...(this[key] as PlainBlock) } : value;
}

/** Paragraphs, lists, quotations and code. HTML stays text, and an image gives its description. */
export function plainElements(markdown: string): PlainElement[] {
  if ((markdown.match(/[*_`[<\\&>-]/g)?.length ?? 0) > MOST_MARKUP)
    return [{ tag: 'pre', children: [markdown] }];
  const root = fromMarkdown(markdown, { extensions: [{ disable: { null: ['htmlFlow'] } }] });
  const urls = new Map(
    root.children.flatMap((node) =>
      node.type === 'definition' ? [[node.identifier, node.url]] : [],
    ),
  );

  function convert(node: Nodes, depth: number): PlainElement[] {
    const source = markdown.slice(node.position?.start.offset, node.position?.end.offset);
    if (depth > DEEPEST_NESTING) return [source];
    // The columns of a table still line up as they were written.
    if (node.type === 'paragraph' && /^(?=.*\|)(?=.*-)[ |:-]+$/m.test(source))
      return [{ tag: 'pre', children: [source] }];
    const children =
      'children' in node ? node.children.flatMap((each) => convert(each, depth + 1)) : [];
    switch (node.type) {
      case 'text':
        return [node.value.replace(ASIDE_LINE, (_, title) => (title ? `${title}: ` : ''))].filter(
          Boolean,
        );
      case 'html':
        return [node.value];
      case 'image':
      case 'imageReference':
        return [node.alt ?? ''];
      case 'code':
        return [{ tag: 'pre', children: [node.value] }];
      case 'inlineCode':
        return [{ tag: 'code', children: [node.value] }];
      case 'heading':
        return [{ tag: 'p', children: [{ tag: 'strong', children }] }];
      case 'link':
        return [{ tag: 'a', href: node.url, children }];
      case 'linkReference':
        return [{ tag: 'a', href: urls.get(node.identifier) ?? '', children }];
      case 'list':
        return [
          node.ordered ? { tag: 'ol', start: node.start ?? 1, children } : { tag: 'ul', children },
        ];
      case 'paragraph':
        return children.length > 0 ? [{ tag: 'p', children }] : [];
      case 'blockquote':
        return [{ tag: 'blockquote', children }];
      case 'break':
        return [{ tag: 'br', children }];
      case 'emphasis':
        return [{ tag: 'em', children }];
      case 'strong':
        return [{ tag: 'strong', children }];
      case 'listItem':
        return [{ tag: 'li', children }];
      default:
        return children;
    }
  }
  return convert(root, 0);
}
