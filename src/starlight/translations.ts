import { translationKey } from '../core/island.ts';
import type { Feature } from '../site/feature.ts';

// Starlight matches a plugin's languages exactly, and most Chinese sites name this one.
const REGIONS: Record<string, string[]> = { zh: ['zh-CN'] };

/** Every feature's UI strings, as Starlight takes them. */
export function toStarlightTranslations(
  features: readonly Feature[],
): Record<string, Record<string, string>> {
  const byLanguage: Record<string, Record<string, string>> = {};
  const all = features.flatMap(({ fence, translations = {} }) =>
    Object.entries({ ...translations, ...(fence && { [fence.name]: fence.translations }) }),
  );
  for (const [name, translations] of all) {
    for (const [language, labels] of Object.entries(translations ?? {})) {
      for (const tag of [language, ...(REGIONS[language] ?? [])]) {
        for (const [label, text] of Object.entries(labels)) {
          (byLanguage[tag] ??= {})[translationKey(name, label)] = text;
        }
      }
    }
  }
  return byLanguage;
}
