import type { Element, ElementContent } from 'hast';
import { hasClass, textOf } from '../../../site/own-text.ts';
import { formulaText, isFormula, texOf } from '../../../site/math-text.ts';
import { element, elementsNamed, findAll, findByClass, verbatim } from './hast.ts';

/** Converts the children of an element. */
type Inner = (parent: Element) => ElementContent[];

const label = (content: (ElementContent | string)[]) => element('p', [element('strong', content)]);

/** A title may hold math or code, but its label is already one bold paragraph. */
function titleContent(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return [node];
  const children = node.children.flatMap(titleContent);
  return /^(p|strong)$/.test(node.tagName) ? children : [{ ...node, children }];
}

/** Plain HTML in place of Starlight's components, math and footnotes. Returns nothing for any other element. */
export function simplify(node: Element, inner: Inner): ElementContent[] | undefined {
  const { tagName, properties } = node;
  if (tagName === 'starlight-tabs') return tabs(node, inner);
  // A quote shows where the content for some readers ends.
  const isConditional = tagName === 'div' && hasClass(node, 'wf-when');
  if (hasClass(node, 'starlight-aside') || isConditional)
    return [element('blockquote', inner(node))];
  const isTitle =
    tagName === 'p' && (hasClass(node, 'title') || hasClass(node, 'wf-when-condition'));
  if (hasClass(node, 'starlight-aside__title') || isTitle)
    return [label(inner(node).flatMap(titleContent))];
  if (hasClass(node, 'sl-link-card')) return [linkCard(node, inner)];
  if (hasClass(node, 'sl-badge')) return [element('span', [` (${textOf(node).trim()})`])];
  if (hasClass(node, 'wf-property-checkbox'))
    return [element('span', [String(Boolean(properties.checked))])];
  if (tagName === 'starlight-file-tree') return inner(withoutDetails(node));
  const tex = tagName === 'math' && texOf(node);
  if (tex) return [verbatim(tex, true)];
  // A superscript that holds a link is a footnote's number.
  if (isFormula(node) && elementsNamed('a', node).length === 0)
    return [element('span', [formulaText(node)])];
  // The properties have no header row, and the first of them would be taken for one.
  if (hasClass(node, 'wf-properties'))
    return [
      element('table', [element('tr', [element('th', []), element('th', [])]), ...inner(node)]),
    ];
  if (tagName === 'table') return withCaption(node, inner);
  if (properties.dataFootnoteRef !== undefined)
    return [verbatim(`[^${footnoteName(properties.href)}]`, true)];
  if (properties.dataFootnotes !== undefined)
    return elementsNamed('li', node).map((note) =>
      element('div', [
        element('wf-footnote', inner(note), { name: footnoteName(note.properties.id) }),
      ]),
    );
  return undefined;
}

const footnoteName = (id: unknown) => String(id).replace(/^#?(user-content-)?fn-/, '');

function tabs(node: Element, inner: Inner): ElementContent[] {
  const found = findAll(node, ({ properties: { role } }) => /^tab(panel)?$/.test(String(role)));
  const names = found.filter(({ properties }) => String(properties.role) === 'tab');
  return found
    .filter((each) => !names.includes(each))
    .flatMap((panel, n) => [label([textOf(names[n]).trim()]), element('div', inner(panel))]);
}

function linkCard(node: Element, inner: Inner): Element {
  const description = findByClass(node, 'description');
  const links = elementsNamed('a', node);
  return element('p', inner(element('p', description ? [...links, ': ', description] : links)));
}

/** A folder's name and its list then make one tight list item. */
function withoutDetails(node: Element): Element {
  const children = node.children.flatMap((child): ElementContent[] => {
    if (child.type !== 'element') return [child];
    const reduced = withoutDetails(child);
    return /^(details|summary)$/.test(child.tagName) ? reduced.children : [reduced];
  });
  return element(node.tagName, children, node.properties);
}

/** A Markdown table has no caption, and the converter would drop it. */
function withCaption(table: Element, inner: Inner): ElementContent[] {
  const captions = elementsNamed('caption', table);
  return [...captions.map((each) => element('p', inner(each))), element('table', inner(table))];
}
