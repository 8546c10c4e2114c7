import type { Backlink } from './backlinks-html.ts';

/** Asks for a `BacklinksResult`. */
export const backlinksQuery = (route: string) => ({ type: 'backlinks', route });

export interface BacklinksResult {
  shown: Backlink[];
  /** Places in the list of all sources. Repeating their titles would make up most of a large site's bundle. */
  folded: number[];
}

/** Asks for every page that links to another, as a `Backlink` with no sentence. */
export const BACKLINK_SOURCES_QUERY = { type: 'backlink-sources' };

/** A route's backlinks, put together from the two results. */
export async function loadBacklinks(
  route: string,
  runQuery: <Result>(query: { type: string }) => Promise<Result | undefined>,
): Promise<Backlink[]> {
  const { shown = [], folded = [] } =
    (await runQuery<BacklinksResult>(backlinksQuery(route))) ?? {};
  if (folded.length === 0) return shown;
  const sources = (await runQuery<Backlink[]>(BACKLINK_SOURCES_QUERY)) ?? [];
  return [...shown, ...folded.flatMap((place) => sources[place] ?? [])];
}
