import type { Translations } from '../../core/fence.ts';

// Model-translated from the English.
export const backlinksFeature: { name: string; translations: Translations<{ heading: string }> } = {
  name: 'backlinks',
  translations: {
    en: { heading: 'Linked from' },
    de: { heading: 'Verlinkt von' },
    fr: { heading: 'Pages qui mènent ici' },
    es: { heading: 'Enlazado desde' },
    ja: { heading: 'このページへのリンク' },
    zh: { heading: '链接到本页的页面' },
    ar: { heading: 'صفحات تشير إلى هنا' },
  },
};
