import { escapeHtml } from '../../../core/escape.ts';

interface Hero {
  title?: string;
  tagline?: string;
  actions?: { text: string; link: string }[];
}

/** The words and links of Starlight's hero. Its title and tagline are HTML. */
export function heroHtml(hero: unknown, pageTitle: string): string {
  const { title = pageTitle, tagline, actions = [] } = (hero ?? {}) as Hero;
  const links = actions.map(
    ({ text, link }) => `<li><a href="${escapeHtml(link)}">${escapeHtml(text)}</a></li>`,
  );
  return [
    title !== pageTitle && `<p><strong>${title}</strong></p>`,
    tagline && `<div>${tagline}</div>`,
    links.length > 0 && `<ul>${links.join('')}</ul>`,
  ]
    .filter(Boolean)
    .join('');
}
