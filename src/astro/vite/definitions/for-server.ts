import type { Position } from '../../../core/diagnostic.ts';
import { hasWikilinks } from '../../../core/model-links.ts';
import { startOf } from '../../../core/position.ts';
import { keyOf, textQuery, type Query } from '../../../core/query.ts';
import type { Site } from '../../../site/site.ts';
import type { Queries, ResultTable } from '../../queries.ts';

type Text = { markdown?: string; at?: Position } | null;

/** Renders the blocks and resolves the wikilinks of some models ahead, for pages that render on demand. */
export async function textResults(
  models: object[],
  file: string,
  site: Site,
  queries: Queries,
): Promise<ResultTable> {
  const texts: [type: string, text: string, at: Position | undefined][] = [];
  JSON.stringify(models, function (this: Record<string, Text>, key, json: unknown) {
    // The JSON form of a block has no position.
    const value = this[key];
    if (hasWikilinks(value)) texts.push(['inline', value.markdown, undefined]);
    else if (value?.markdown && value.at) texts.push(['markdown', value.markdown, value.at]);
    return json;
  });
  const table: ResultTable = {};
  const { locales, defaultLocale } = site.settings.routing;
  for (const locale of new Set([defaultLocale, ...locales])) {
    for (const [type, text, at] of texts) {
      const query = { type, text, at: at ?? startOf(file), locale, page: file };
      table[keyOf(textQuery(type, text, at, locale))] = await queries.run(query as Query);
    }
  }
  return table;
}
