import { expect, test, vi } from 'vitest';
import { createTranslationSystem } from '../../node_modules/@astrojs/starlight/dist/utils/createTranslationSystem.js';
import { runPlugins } from '../../node_modules/@astrojs/starlight/dist/utils/plugins.js';
import { labelsFor } from '../../src/astro/render/labels.ts';
import { d2Translations } from '../../src/features/d2/translations.ts';
import wayfinder from '../../src/index.ts';

vi.mock('../../src/astro/render/page.ts', () => ({
  currentPage: ({ currentLocale }) => ({ language: currentLocale }),
}));

const KEY = 'wayfinder.d2.diagram';

/** Runs Starlight's own plugin hooks for a site with these languages. The first is its default. */
function setUp(tags, { plugins = [] as object[], i18n = undefined as unknown } = {}) {
  const locales = tags.map((lang, n) => [n ? lang.toLowerCase() : 'root', { label: lang, lang }]);
  const root = new URL('./no-such-site/', import.meta.url);
  return runPlugins(
    { title: 'Docs', ...(tags.length > 0 && { locales: Object.fromEntries(locales) }) },
    [wayfinder(), ...plugins],
    { config: { root, srcDir: root, integrations: [], i18n }, logger: { fork: () => console } },
  );
}

async function diagramLabel(tags, currentLocale, own = {}) {
  const { starlightConfig, pluginTranslations } = await setUp(tags);
  const useTranslations = await createTranslationSystem(starlightConfig, own, pluginTranslations);
  const context = { currentLocale, locals: { t: useTranslations(currentLocale) } };
  return labelsFor(context as never, 'd2', d2Translations).diagram;
}

test('Starlight gets English and the site’s languages, under the site’s tags', async () => {
  expect(Object.keys((await setUp([])).pluginTranslations)).toEqual(['en']);
  const { pluginTranslations } = await setUp(['pt-BR', 'zh-HK']);
  expect(Object.keys(pluginTranslations)).toEqual(['en', 'pt-BR', 'zh-HK']);
  expect(pluginTranslations).toMatchObject({
    'pt-BR': { [KEY]: 'Diagrama' },
    'zh-HK': { [KEY]: '圖表' },
  });
});

test('the languages can come from Astro’s config', async () => {
  const i18n = { defaultLocale: 'en', locales: ['en', { path: 'suomi', codes: ['fi'] }] };
  expect((await setUp([], { i18n })).pluginTranslations.fi[KEY]).toBe('Kaavio');
});

test('another plugin’s string is kept', async () => {
  const hooks = {
    'i18n:setup': ({ injectTranslations }) => injectTranslations({ fi: { [KEY]: 'Kuva' } }),
    'config:setup'() {},
  };
  const { pluginTranslations } = await setUp(['fi'], { plugins: [{ name: 'theme', hooks }] });
  expect(pluginTranslations.fi).toMatchObject({
    [KEY]: 'Kuva',
    'wayfinder.d2.open': 'Avaa täysikokoisena',
  });
});

test('a page has the site’s own string, else ours, else the default language’s', async () => {
  expect(await diagramLabel(['en', 'pt-BR'], 'pt-BR', { 'pt-BR': { [KEY]: 'Figura' } })).toBe(
    'Figura',
  );
  expect(await diagramLabel(['en', 'pt-BR'], 'pt-BR', { en: { [KEY]: 'Figure' } })).toBe(
    'Diagrama',
  );
  expect(await diagramLabel(['zh-Hant', 'sw'], 'sw')).toBe('圖表');
  expect(await diagramLabel(['sw'], 'sw')).toBe('Diagram');
});

test('a page without Starlight finds its language too', () => {
  const labels = labelsFor({ currentLocale: 'no', locals: {} } as never, 'd2', d2Translations);
  expect(labels.open).toBe('Åpne i full størrelse');
});
