import type { Translations } from '../../core/fence.ts';

const en = {
  heading: 'Tags',
  title: 'Tag: {tag}',
  all: 'All tags',
  nested: 'Nested tags',
  count: 'Pages: {n}',
  noTags: 'No page has a tag yet.',
  noPages: 'No page in this language has this tag.',
};

export type TagLabels = typeof en;

// Model-translated from the English.
export const tagTranslations: Translations<TagLabels> = {
  en,
  de: {
    heading: 'Schlagwörter',
    title: 'Schlagwort: {tag}',
    all: 'Alle Schlagwörter',
    nested: 'Untergeordnete Schlagwörter',
    count: 'Seiten: {n}',
    noTags: 'Noch hat keine Seite ein Schlagwort.',
    noPages: 'Keine Seite in dieser Sprache hat dieses Schlagwort.',
  },
  fr: {
    heading: 'Étiquettes',
    title: 'Étiquette : {tag}',
    all: 'Toutes les étiquettes',
    nested: 'Sous-étiquettes',
    count: 'Pages : {n}',
    noTags: 'Aucune page n’a encore d’étiquette.',
    noPages: 'Aucune page dans cette langue n’a cette étiquette.',
  },
  es: {
    heading: 'Etiquetas',
    title: 'Etiqueta: {tag}',
    all: 'Todas las etiquetas',
    nested: 'Subetiquetas',
    count: 'Páginas: {n}',
    noTags: 'Ninguna página tiene etiquetas todavía.',
    noPages: 'Ninguna página en este idioma tiene esta etiqueta.',
  },
  ja: {
    heading: 'タグ',
    title: 'タグ: {tag}',
    all: 'すべてのタグ',
    nested: '下位のタグ',
    count: '{n}ページ',
    noTags: 'タグの付いたページはまだありません。',
    noPages: 'この言語には、このタグの付いたページがありません。',
  },
  zh: {
    heading: '标签',
    title: '标签：{tag}',
    all: '所有标签',
    nested: '子标签',
    count: '{n} 个页面',
    noTags: '还没有带标签的页面。',
    noPages: '此语言中没有带此标签的页面。',
  },
  ar: {
    heading: 'الوسوم',
    title: 'الوسم: {tag}',
    all: 'كل الوسوم',
    nested: 'الوسوم الفرعية',
    count: 'الصفحات: {n}',
    noTags: 'لا توجد صفحات موسومة بعد.',
    noPages: 'لا توجد صفحة بهذه اللغة تحمل هذا الوسم.',
  },
};
