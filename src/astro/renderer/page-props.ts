import type { SSRResult } from 'astro';
import type { Island } from '../../core/island.ts';
import { inLocale } from '../../core/model-links.ts';
import { contextOf } from '../render/astro-runtime.ts';
import { labelsFor } from '../render/labels.ts';
import { currentPage } from '../render/page.ts';
import { islandPage } from '../render/typed-data.ts';

export type Props = Record<string, unknown>;

/** The props that the page adds to one of our components: its language's labels, and the prepared model. */
export async function propsFromPage(
  result: SSRResult,
  island: Island,
  given: Props,
  hydrated: boolean,
): Promise<Props> {
  const context = contextOf(result);
  const translated = Object.entries(labelsFor(context, island.kind, island.translations)).filter(
    ([key, text]) => text !== island.translations.en[key],
  );
  const labels = Object.fromEntries(translated);
  if (!(island.modelProp in given)) return { labels };

  const written = given[island.modelProp];
  const model = inLocale(
    typeof written === 'function' ? written() : written,
    currentPage(context).locale,
  );
  const changed = model === written ? {} : { [island.modelProp]: model };
  const prepared = await island.prepare?.(
    { ...given, ...changed },
    await islandPage(context, hydrated),
  );
  return { ...changed, ...prepared, labels };
}
