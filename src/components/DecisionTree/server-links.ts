// The links of a tree as the server writes them, which have to work without JavaScript.
import type { JSX, ParentProps } from 'solid-js';
import { escape, resolveSSRNode, ssr } from 'solid-js/web';
import { stepAfter, type Question, type Step } from '../../features/tree/model.ts';
import { PLACEHOLDER } from './hand-on.ts';
import { htmlOf } from './NodeText.tsx';
import type { TreeContent } from './static-content.tsx';

const HREF = /(?<=<a\s(?:[^<>]*\s)?)href="([^"]*)"/g;
/** In HTML, the `#` of a character reference does not end the query. */
const QUERY = /\?(?:&#|[^#])*/;

/** Takes `{{answers}}` out of each link's query, and keeps it in `data-href` for the browser to fill. */
export function WithEmptyAnswers(props: ParentProps): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- nothing changes on the server.
  const html = resolveSSRNode(escape(props.children as string));
  const emptied = html.replace(HREF, (attribute, written: string) => {
    const href = written.replace(QUERY, (query) => query.replace(PLACEHOLDER, ''));
    return href === written ? attribute : `href="${href}" data-href="${written}"`;
  });
  return ssr(emptied) as unknown as JSX.Element;
}

/** An answer may link to a pinned id, but only a node's heading has an anchor on the page. */
export function linkPinsToHeadings(list: string, content: TreeContent, question: Question): string {
  const anchorOf = (node: Step) =>
    /<h\d[^>]*\sid="([^"]*)"/.exec(htmlOf(content, node)('heading') ?? '')?.[1];
  const destinations = question.options.map((answer) => stepAfter(content.tree, answer));
  return list.replace(HREF, (attribute, href: string) => {
    const names = (id = '') => href === `#${id}` || href === `#${encodeURI(id)}`;
    if (destinations.some((node) => names(anchorOf(node)))) return attribute;
    const pinned = destinations.find(({ id }) => names(id));
    const anchor = pinned && anchorOf(pinned);
    return anchor ? `href="#${anchor}"` : attribute;
  });
}
