import Slugger from 'github-slugger';
import { escapeMarkdown, markdownLink } from '../../../core/markdown-text.ts';
import { encodePath, withTrailingSlash } from '../../../core/url.ts';
import { routeOf } from '../../../site/routes.ts';
import type { Site } from '../../../site/site.ts';
import { CATALOGUE_PATH, modelFiles } from '../catalogue.ts';
import type { AgentOptions } from '../options.ts';
import { shortCopyPathOf } from '../routes.ts';
import type { PageContent } from '../read-page.ts';
import { sidebarSections } from './sidebar.ts';

/** A locale with more pages than this gets a file for each section. */
export const MAX_LISTED_PAGES = 200;

const item = (label: string, url: string, note?: string) =>
  `- ${markdownLink(escapeMarkdown(label), url)}${note ? `: ${escapeMarkdown(note)}` : ''}`;

const section = (name: string, items: string[]) =>
  items.length > 0 ? `## ${escapeMarkdown(name)}\n\n${items.join('\n')}` : '';

const fileOf = (...blocks: (string | undefined)[]) => `${blocks.filter(Boolean).join('\n\n')}\n`;

/** `llms.txt` in the format of llmstxt.org, and the files that it links to, by their paths. */
export function llmsFiles(site: Site, all: PageContent[], options: AgentOptions) {
  const { routing, navigation, isDev } = site.settings;
  const origin = (!isDev && routing.origin) || '';
  const urlAt = (path: string) => origin + withTrailingSlash(routing.base) + encodePath(path);
  const pageItem = ({ title, description, route, url }: PageContent) =>
    item(title, options.markdown ? urlAt(shortCopyPathOf(route)) : origin + url, description);

  /** Models that a program can walk, and any others that say what they are for. */
  const modelItems = ({ title, models }: PageContent) =>
    modelFiles(models, routing.base).flatMap(({ path, model: { type, id, scope } }) => {
      if (!scope && !site.kinds.find(({ name }) => name === type)?.walk) return [];
      const note = `${type}${scope ? ` with the scope "${scope}"` : ''}, on the page "${title}"`;
      return item(id ?? title, urlAt(path), note);
    });

  const files = new Map<string, string>();
  // The main file lists the default locale, and pages that are in no locale's folder.
  const byLocale = Map.groupBy(all, ({ locale }) =>
    locale === routing.defaultLocale ? '' : locale,
  );
  const languageOf = (locale: string) => routing.languages[locale || routing.defaultLocale] ?? 'en';

  for (const locale of new Set(['', ...byLocale.keys()])) {
    const pages = byLocale.get(locale) ?? [];
    const listed = pages.filter(({ isGenerated }) => !isGenerated);
    const home = listed.find((each) => each.route === each.locale);
    const titles = navigation?.title;
    const name =
      typeof titles === 'object' ? (titles[languageOf(locale)] ?? titles[languageOf('')]) : titles;
    const title = escapeMarkdown(name ?? home?.title ?? 'Pages');
    const summary = navigation?.description ?? home?.description;

    const sections = sidebarSections(site, listed, languageOf(locale));
    const slugger = new Slugger();
    const linkToSection = ({ name, pages }: (typeof sections)[number]) => {
      const path = `wayfinder/llms/${routeOf(slugger.slug(name) || 'section', locale)}.txt`;
      files.set(path, fileOf(`# ${title}`, section(name, pages.map(pageItem))));
      return item(name, urlAt(path), pages.length === 1 ? '1 page' : `${pages.length} pages`);
    };
    const lists =
      listed.length > MAX_LISTED_PAGES && sections.length > 1
        ? [section('Sections', sections.map(linkToSection))]
        : sections.map(({ name, pages }) => section(name, pages.map(pageItem)));

    const hasModels = options.catalogue && pages.some(({ models }) => models.length > 0);
    const catalogue = item('Catalogue', urlAt(CATALOGUE_PATH), 'Every model on this site, as JSON');
    const translations = [...byLocale.keys()]
      .filter((other) => other && !locale)
      .map((other) =>
        item(languageOf(other), urlAt(`${other}/llms.txt`), 'This list in another language'),
      );
    files.set(
      routeOf('llms.txt', locale),
      fileOf(
        `# ${title}`,
        summary && `> ${escapeMarkdown(summary)}`,
        ...lists,
        section('Models', hasModels ? [...pages.flatMap(modelItems), catalogue] : []),
        section('Optional', translations),
      ),
    );
  }
  return files;
}
