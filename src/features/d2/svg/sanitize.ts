import { isCDATA, isTag, isText, type ChildNode, type Element } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { escapeHtml } from '../../../core/escape.ts';
import { D2_LIMITS } from '../limits.ts';
import {
  CODE_ELEMENTS,
  HTML_ELEMENTS,
  SVG_ELEMENTS,
  TABLE_ELEMENTS,
  VOID_ELEMENTS,
} from './allowed.ts';
import { Attributes, type Embed } from './attributes.ts';
import { fixClipPaths } from './clip-paths.ts';
import type { Drawing } from './drawing.ts';
import { Names } from './names.ts';
import { Styles } from './styles.ts';

/** Where an element stands, which decides what it may be. */
type Place = 'svg' | 'html' | 'table' | 'text';

// XML has no way to write these.
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/**
 * D2 writes an author's HTML, links, classes and colours into its SVG unchecked. This writes the
 * SVG anew from what is allowed, in a way that XML and HTML parsers read alike. The parser is a
 * lenient one, since a quote in a class name is enough to make D2's output malformed.
 */
export function sanitize(svg: string, scope: string, embed: Embed): Omit<Drawing, 'notes'> {
  const document = parseDocument(fixClipPaths(svg), { xmlMode: true });
  const [root, ...strays] = document.children.filter(isTag);
  const removed = new Set(strays.map(({ name }) => `<${name}`));
  const remove = (found: string) => void removed.add(found);
  const names = new Names(scope);
  // D2 puts its styles directly in the inner `<svg>`, so any other is an author's.
  const sheets = (root?.children.find(isTag)?.children ?? []).filter(
    (node) => isTag(node) && node.name === 'style',
  );
  const styles = new Styles(sheets.map(textOf), names, remove);
  const attributes = new Attributes({ names, styles, embed, remove });

  const writeAll = (nodes: ChildNode[], place: Place, depth: number): string =>
    nodes.map((node) => write(node, place, depth)).join('');

  function write(node: ChildNode, place: Place, depth: number): string {
    if (!isTag(node)) return escapeHtml(textOf(node));
    if (sheets.includes(node)) return '';
    const name = place === 'svg' ? node.name : node.name.toLowerCase();
    const isTooDeep = depth > D2_LIMITS.depth;
    if (isTooDeep || !isAllowed(name, place)) {
      remove(`<${node.name}`);
      const keepsText = !isTooDeep && place !== 'svg' && !CODE_ELEMENTS.has(name);
      return keepsText ? writeAll(node.children, place, depth + 1) : '';
    }
    const start = `<${name}${attributes.write(name, node.attribs)}${additions(name, node, place)}`;
    const content = writeAll(node.children, placeInside(name, place), depth + 1);
    if (VOID_ELEMENTS.has(name)) return `${start}/>${content}`;
    return `${start}${name === 'a' ? linkName(start, content) : ''}>${content}</${name}>`;
  }

  const body = writeAll(root?.children ?? [], 'svg', 0).replace(NOT_XML, '\ufffd');
  const [, , width = 0, height = 0] = root?.attribs.viewBox?.split(' ').map(Number) ?? [];
  const { links, remoteImages, classes } = attributes;
  const { css, darkCss } = styles.toCss(classes);
  return {
    ...{ width, height, scope, body, css, darkCss },
    links: [...links.keys()],
    remoteImages: [...remoteImages],
    removed: [...removed],
  };
}

function textOf(node: ChildNode): string {
  if (isText(node)) return node.data;
  if (!isTag(node) && !isCDATA(node)) return '';
  return node.children.map((child) => (isTag(child) ? '' : textOf(child))).join('');
}

function isAllowed(name: string, place: Place): boolean {
  if (place === 'svg') return SVG_ELEMENTS.has(name);
  return (
    place !== 'text' && HTML_ELEMENTS.has(name) && (place === 'table' || !TABLE_ELEMENTS.has(name))
  );
}

function placeInside(name: string, place: Place): Place {
  if (name === 'title') return 'text';
  if (name === 'table') return 'table';
  return name === 'foreignObject' ? 'html' : place;
}

/** A link around a shape with no label is named by its URL. */
function linkName(start: string, content: string): string {
  const url = / href=("[^"]*")/.exec(start)?.[1];
  const hasName = / alt="[^"]/.test(content) || content.replace(/<[^>]*>/g, '').trim();
  return url && !hasName ? ` aria-label=${url}` : '';
}

/** The attributes that an element needs and D2 does not give it, or that were not kept. */
function additions(name: string, { parent }: Element, place: Place): string {
  const startsHtml = place !== 'svg' && parent && isTag(parent) && parent.name === 'foreignObject';
  // A heading in a label is no part of the page's outline.
  const role = /^h\d$/.test(name) ? ' role="none"' : '';
  return startsHtml ? `${role} xmlns="http://www.w3.org/1999/xhtml"` : role;
}
