import { escapeHtml } from '../../core/escape.ts';
import { formatLabel } from '../../core/format-label.ts';
import { PAGE_GRAPH_WIDTH, SITE_GRAPH_WIDTH, type Graph } from './model.ts';
import { pageSvg } from './page-svg.ts';
import { legendHtml, siteSvg } from './site-svg.ts';
import type { GraphLabels } from './translations.ts';

/** The site's graph has a tab stop for each page, so a link lets the keyboard skip to here. */
const END_ID = 'wf-graph-end';

/** A graph as a navigation landmark: a heading, a drawing of links, and the same in words. */
export function graphHtml(graph: Graph, labels: GraphLabels): string {
  const isPage = graph.scope === 'page';
  const name = escapeHtml(isPage ? labels.heading : labels.siteHeading);
  const [width, content] = isPage
    ? [PAGE_GRAPH_WIDTH, pageSvg(graph, labels)]
    : [SITE_GRAPH_WIDTH, siteSvg(graph)];
  const { height, counts } = graph;
  const sentences = [
    formatLabel(isPage ? labels.summary : labels.siteSummary, counts),
    !isPage && graph.isFolders && labels.folders,
    counts.morePages > 0 && formatLabel(labels.morePages, { n: counts.morePages }),
    'moreLinks' in counts &&
      counts.moreLinks > 0 &&
      formatLabel(labels.moreLinks, { n: counts.moreLinks }),
  ];
  return (
    `<nav class="not-content" data-wayfinder="graph" data-scope="${graph.scope}" data-pagefind-ignore="all" aria-label="${name}">` +
    (isPage
      ? `<h2 data-part="heading">${name}</h2>`
      : `<a class="wf-skip" href="#${END_ID}">${escapeHtml(labels.skip)}</a>`) +
    `<div data-part="frame"><svg viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" direction="ltr" role="group">${content}</svg></div>` +
    (isPage ? '' : legendHtml(graph)) +
    `<p data-part="summary"${isPage ? '' : ` id="${END_ID}"`}>${escapeHtml(sentences.filter(Boolean).join(' '))}</p></nav>`
  );
}
