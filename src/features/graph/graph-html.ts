import { escapeHtml } from '../../core/escape.ts';
import { PAGE_GRAPH_WIDTH, SITE_GRAPH_WIDTH, type Graph } from './model.ts';
import { pageSvg } from './page-svg.ts';
import { siteSvg } from './site-svg.ts';
import { fill, type GraphLabels } from './translations.ts';

/** A graph as a navigation landmark: a heading, a drawing of links, and the same in words. */
export function graphHtml(graph: Graph, labels: GraphLabels): string {
  const isPage = graph.scope === 'page';
  const name = escapeHtml(isPage ? labels.heading : labels.siteHeading);
  const [width, content] = isPage
    ? [PAGE_GRAPH_WIDTH, pageSvg(graph, labels)]
    : [SITE_GRAPH_WIDTH, siteSvg(graph)];
  const { height, counts } = graph;
  const sentences = [
    fill(isPage ? labels.summary : labels.siteSummary, counts),
    !isPage && graph.isFolders && labels.folders,
    counts.morePages > 0 && fill(labels.morePages, { n: counts.morePages }),
    'moreLinks' in counts &&
      counts.moreLinks > 0 &&
      fill(labels.moreLinks, { n: counts.moreLinks }),
  ];
  return (
    `<nav class="not-content" data-wayfinder="graph" data-scope="${graph.scope}" data-pagefind-ignore="all" aria-label="${name}">` +
    (isPage ? `<h2 data-part="heading">${name}</h2>` : '') +
    `<div data-part="frame"><svg viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" direction="ltr">${content}</svg></div>` +
    `<p data-part="summary">${escapeHtml(sentences.filter(Boolean).join(' '))}</p></nav>`
  );
}
