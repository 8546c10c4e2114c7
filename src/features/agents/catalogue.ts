import { digest } from '../../core/digest.ts';
import { LINK_FIELDS } from '../../core/model-links.ts';
import type { Model } from '../../core/model.ts';
import { withBase, withTrailingSlash } from '../../core/url.ts';

export const CATALOGUE_PATH = 'wayfinder/index.json';

export interface ListedPage {
  url: string;
  /** A language tag. */
  locale: string;
  models: readonly Model[];
}

/** The catalogue and each model's file, by their paths from the site's base. */
export function catalogueFiles(pages: readonly ListedPage[], base: string): Map<string, string> {
  const files = new Map<string, string>();
  const items = pages.flatMap(({ url, locale, models }) =>
    modelFiles(models, base).map(({ path, json, model: { type, id = null, scope = null } }) => {
      files.set(path, json);
      return { type, id, scope, locale, pageUrl: url, modelUrl: withTrailingSlash(base) + path };
    }),
  );
  return files.set(CATALOGUE_PATH, `${JSON.stringify({ version: 1, items }, null, 2)}\n`);
}

/** A file for each distinct model. */
export function modelFiles(models: readonly Model[], base: string) {
  const byJson = new Map(models.map((model) => [modelJson(model, base), model]));
  return [...byJson].map(([json, model]) => {
    // Files are named by their content, because an id need not be unique or a valid file name.
    return { path: `wayfinder/${model.type}/${digest(json, 12)}.json`, json, model };
  });
}

/** On a page, a component adds the base to each link as it draws it. A program needs it included. */
const modelJson = (model: Model, base: string) =>
  JSON.stringify(model, (key, value: unknown) =>
    LINK_FIELDS.has(key) && typeof value === 'string' ? withBase(value, base) : value,
  );
