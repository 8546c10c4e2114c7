import type { SSRResult } from 'astro';
import type { Props } from '../../components/shared/page-props.ts';
import type { Island } from '../../core/island.ts';
import { inLocale } from '../../core/model-links.ts';
import { contextOf } from '../render/astro-runtime.ts';
import { labelsFor } from '../render/labels.ts';
import { currentPage } from '../render/page.ts';
import { islandPage } from '../render/typed-data.ts';

/** The island of each of our components in this bundle, by the component's exported name. */
export const islands = new Map<string, Island>();

/** The props that the page adds to one of our components: its language's labels, and the prepared model. */
export async function propsFromPage(
  result: SSRResult,
  island: Island,
  props: Props,
  hydrated: boolean,
): Promise<Props> {
  const context = contextOf(result);
  const translated = Object.entries(labelsFor(context, island.kind, island.translations)).filter(
    ([key, text]) => text !== island.translations.en[key],
  );
  const labels = Object.fromEntries(translated);
  if (!(island.modelProp in props)) return { labels };

  const written = props[island.modelProp];
  const model = inLocale(
    typeof written === 'function' ? written() : written,
    currentPage(context).locale,
  );
  const changed = model === written ? {} : { [island.modelProp]: model };
  const prepared = await island.prepare?.(
    { ...props, ...changed },
    await islandPage(context, hydrated),
  );
  return { ...changed, ...prepared, labels };
}
