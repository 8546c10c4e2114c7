import type { Translations } from '../../core/fence.ts';

// Model-translated from the English.
export const d2Translations: Translations<{ diagram: string; open: string }> = {
  en: { diagram: 'Diagram', open: 'Open at full size' },
  de: { diagram: 'Diagramm', open: 'In voller Größe öffnen' },
  fr: { diagram: 'Diagramme', open: 'Ouvrir en taille réelle' },
  es: { diagram: 'Diagrama', open: 'Abrir a tamaño completo' },
  ja: { diagram: '図', open: '原寸で開く' },
  zh: { diagram: '图表', open: '以原始尺寸打开' },
  ar: { diagram: 'مخطط', open: 'فتح بالحجم الكامل' },
};
