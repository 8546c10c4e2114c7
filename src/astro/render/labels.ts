import type { Translations } from '../../core/fence.ts';
import { translationKey } from '../../core/island.ts';
import { languageKey } from '../../core/language.ts';
import { currentPage, type PageContext } from './page.ts';

/** Starlight's `Astro.locals.t`. */
interface Translate {
  (key: string, options: { defaultValue: string }): string;
  all(): Record<string, string | undefined> | undefined;
}

/**
 * A feature's UI strings for the page: the site's own for its language, else ours for that
 * language whatever its region, else those of the site's default language.
 */
export function labelsFor<Labels extends Record<string, string>>(
  context: PageContext,
  feature: string,
  translations: Translations<Labels>,
): Labels {
  const { t } = context.locals as { t?: Partial<Translate> };
  const translate = typeof t?.all === 'function' ? (t as Translate) : undefined;
  const own = translate?.all() ?? {};
  const { language = '' } = currentPage(context);
  const ours = translations[languageKey(language) ?? ''];
  const entries = Object.entries(translations.en).map(([label, english]) => {
    const key = translationKey(feature, label);
    return [
      label,
      own[key] ?? ours?.[label] ?? translate?.(key, { defaultValue: english }) ?? english,
    ];
  });
  return Object.fromEntries(entries) as Labels;
}
