import type { Translations } from '../../core/fence.ts';

const en = {
  heading: 'Link graph',
  siteHeading: 'Link graph of the site',
  summary: 'Links to this page: {incoming}. Links from this page: {outgoing}.',
  siteSummary: 'Pages: {pages}. Links between them: {links}.',
  in: '{title}: links to this page',
  out: '{title}: linked from this page',
  both: '{title}: linked in both directions',
  folders: 'Each dot is a folder.',
  morePages: 'Pages not shown: {n}.',
  moreLinks: 'Links not shown: {n}.',
};

export type GraphLabels = typeof en;

// Model-translated from the English.
export const graphTranslations: Translations<GraphLabels> = {
  en,
  de: {
    heading: 'Linkgraph',
    siteHeading: 'Linkgraph der Website',
    summary: 'Links auf diese Seite: {incoming}. Links von dieser Seite: {outgoing}.',
    siteSummary: 'Seiten: {pages}. Links zwischen ihnen: {links}.',
    in: '{title}: verlinkt auf diese Seite',
    out: '{title}: von dieser Seite verlinkt',
    both: '{title}: in beide Richtungen verlinkt',
    folders: 'Jeder Punkt ist ein Ordner.',
    morePages: 'Nicht gezeigte Seiten: {n}.',
    moreLinks: 'Nicht gezeigte Links: {n}.',
  },
  fr: {
    heading: 'Graphe des liens',
    siteHeading: 'Graphe des liens du site',
    summary: 'Liens vers cette page : {incoming}. Liens depuis cette page : {outgoing}.',
    siteSummary: 'Pages : {pages}. Liens entre elles : {links}.',
    in: '{title} : mène à cette page',
    out: '{title} : liée depuis cette page',
    both: '{title} : liée dans les deux sens',
    folders: 'Chaque point est un dossier.',
    morePages: 'Pages non affichées : {n}.',
    moreLinks: 'Liens non affichés : {n}.',
  },
  es: {
    heading: 'Grafo de enlaces',
    siteHeading: 'Grafo de enlaces del sitio',
    summary: 'Enlaces a esta página: {incoming}. Enlaces desde esta página: {outgoing}.',
    siteSummary: 'Páginas: {pages}. Enlaces entre ellas: {links}.',
    in: '{title}: enlaza a esta página',
    out: '{title}: enlazada desde esta página',
    both: '{title}: enlazada en ambos sentidos',
    folders: 'Cada punto es una carpeta.',
    morePages: 'Páginas no mostradas: {n}.',
    moreLinks: 'Enlaces no mostrados: {n}.',
  },
  ja: {
    heading: 'リンクグラフ',
    siteHeading: 'サイトのリンクグラフ',
    summary: 'このページへのリンク: {incoming}件。このページからのリンク: {outgoing}件。',
    siteSummary: 'ページ: {pages}件。ページ間のリンク: {links}件。',
    in: '{title}: このページへリンク',
    out: '{title}: このページからリンク',
    both: '{title}: 相互にリンク',
    folders: '各点はフォルダーを表します。',
    morePages: '非表示のページ: {n}件。',
    moreLinks: '非表示のリンク: {n}件。',
  },
  zh: {
    heading: '链接图',
    siteHeading: '站点链接图',
    summary: '指向本页的链接：{incoming} 个。本页指向的链接：{outgoing} 个。',
    siteSummary: '页面：{pages} 个。页面间的链接：{links} 个。',
    in: '{title}：链接到本页',
    out: '{title}：由本页链接',
    both: '{title}：与本页互相链接',
    folders: '每个点代表一个文件夹。',
    morePages: '未显示的页面：{n} 个。',
    moreLinks: '未显示的链接：{n} 个。',
  },
  ar: {
    heading: 'مخطط الروابط',
    siteHeading: 'مخطط روابط الموقع',
    summary: 'الروابط إلى هذه الصفحة: {incoming}. الروابط من هذه الصفحة: {outgoing}.',
    siteSummary: 'الصفحات: {pages}. الروابط بينها: {links}.',
    in: '{title}: تشير إلى هذه الصفحة',
    out: '{title}: تشير إليها هذه الصفحة',
    both: '{title}: مرتبطة في الاتجاهين',
    folders: 'كل نقطة تمثل مجلدًا.',
    morePages: 'صفحات غير معروضة: {n}.',
    moreLinks: 'روابط غير معروضة: {n}.',
  },
};

/** Puts values in a label's placeholders. */
export const fill = (label: string, values: Record<string, string | number>): string =>
  label.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
