import type { Translations } from '../../core/fence.ts';

// Model-translated from the English.
export const backlinksTranslations: Translations<{ heading: string; more: string }> = {
  en: { heading: 'Linked from', more: 'Show {n} more' },
  de: { heading: 'Verlinkt von', more: '{n} weitere anzeigen' },
  fr: { heading: 'Pages qui mènent ici', more: 'En afficher {n} de plus' },
  es: { heading: 'Enlazado desde', more: 'Mostrar {n} más' },
  ja: { heading: 'このページへのリンク', more: 'さらに{n}件を表示' },
  zh: { heading: '链接到本页的页面', more: '再显示 {n} 个' },
  ar: { heading: 'صفحات تشير إلى هنا', more: 'عرض المزيد ({n})' },
};
