export type Preview = [title: string, text: string];

/** What the browser fetches for a page. */
export interface PagePreviews {
  page: Preview;
  /** By the id of each heading, and of each block. A block has no title. */
  sections: [id: string, ...Preview][];
}

export const PREVIEWS_FOLDER = 'wayfinder/previews/';

/** The file for a route, from the site's base. No route is named `index`. */
export const previewsPath = (route: string): string => `${PREVIEWS_FOLDER}${route || 'index'}.json`;
