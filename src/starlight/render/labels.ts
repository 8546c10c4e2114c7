import type {} from '@astrojs/starlight';
import type { Translations } from '../../core/fence.ts';
import { translationKey } from '../../core/island.ts';

/**
 * A feature's UI strings for the page: the site's own for its language, else ours for that
 * language whatever its region, else those of the site's default language.
 */
export function labelsFor<Labels extends Record<string, string>>(
  locals: App.Locals,
  language: string | undefined,
  feature: string,
  translations: Translations<Labels>,
): Labels {
  const own = (locals.t.all() ?? {}) as Record<string, string | undefined>;
  const ours = translations[language?.split('-')[0]?.toLowerCase() ?? ''];
  const translate = locals.t as (key: string, options: object) => string;
  const entries = Object.entries(translations.en).map(([label, english]) => {
    const key = translationKey(feature, label);
    return [label, own[key] ?? ours?.[label] ?? translate(key, { defaultValue: english })];
  });
  return Object.fromEntries(entries) as Labels;
}
