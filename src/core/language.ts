/** Norwegian has three tags, and Starlight names only Bokmål. */
const ALIASES: Record<string, string> = { no: 'nb', nn: 'nb' };

/**
 * The key of a language in a table of translations, such as `pt` for `pt-BR`. The keys are Starlight's:
 * a language without its region, and `zh-TW` for Traditional Chinese. An invalid tag has no key.
 */
export function languageKey(tag: string): string | undefined {
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    // A locale with no `lang` has its folder's name as its tag, and that can be anything.
    return undefined;
  }
  // `maximize` knows which script each region writes, so `zh-HK` is Traditional and `zh-SG` is not.
  if (locale.language === 'zh' && locale.maximize().script === 'Hant') return 'zh-TW';
  return ALIASES[locale.language] ?? locale.language;
}
