import type { Translations } from '../core/fence.ts';
import { translationKey } from '../core/island.ts';
import { languageKey } from '../core/language.ts';
import type { Feature } from '../site/feature.ts';

/** Every table of UI strings, with the name that its keys start with. */
export const translationTables = (features: readonly Feature[]): [string, Translations][] =>
  features.flatMap(({ fence, translations }) =>
    Object.entries({
      ...translations,
      ...(fence?.translations && { [fence.name]: fence.translations }),
    }),
  );

/** Every feature's UI strings for one language tag, under their keys in Starlight. */
export function stringsFor(features: readonly Feature[], tag: string): Record<string, string> {
  const language = languageKey(tag) ?? '';
  return Object.fromEntries(
    translationTables(features).flatMap(([name, translations]) =>
      Object.entries(translations[language] ?? {}).map(([label, text]) => [
        translationKey(name, label),
        text,
      ]),
    ),
  );
}
