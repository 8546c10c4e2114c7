import type { Backlink } from './backlinks-html.ts';

/** Asks for a `BacklinksAnswer`. */
export const backlinksQuestion = (route: string) => ({ type: 'backlinks', route });

export interface BacklinksAnswer {
  shown: Backlink[];
  /** Places in the list of all sources. Repeating their titles would make up most of a large site's bundle. */
  folded: number[];
}

/** Asks for every page that links to another, as a `Backlink` with no sentence. */
export const BACKLINK_SOURCES_QUESTION = { type: 'backlink-sources' };

/** A route's backlinks, put together from the two answers. */
export async function askForBacklinks(
  route: string,
  ask: <Answer>(question: { type: string }) => Promise<Answer | undefined>,
): Promise<Backlink[]> {
  const { shown = [], folded = [] } = (await ask<BacklinksAnswer>(backlinksQuestion(route))) ?? {};
  if (folded.length === 0) return shown;
  const sources = (await ask<Backlink[]>(BACKLINK_SOURCES_QUESTION)) ?? [];
  return [...shown, ...folded.flatMap((place) => sources[place] ?? [])];
}
