import type { Translations } from '../core/fence.ts';
import { translationKey } from '../core/island.ts';

// Starlight matches a plugin's languages exactly, and most Chinese sites name this one.
const REGIONS: Record<string, string[]> = { zh: ['zh-CN'] };

/** Every feature's UI strings, as Starlight takes them. */
export function toStarlightTranslations(
  features: readonly { name: string; translations?: Translations }[],
): Record<string, Record<string, string>> {
  const byLanguage: Record<string, Record<string, string>> = {};
  for (const { name, translations } of features) {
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
