import Slugger, { slug } from 'github-slugger';
import type { Heading } from 'mdast';
import type { ContainerInput } from '../../../core/fence.ts';
import { decodePath } from '../../../core/url.ts';
import { headingsIn } from '../../../markdown/container.ts';
import type { ItemLink } from './links.ts';
import type { Section } from './sections.ts';

/** The anchor that a link names on its own page, if it does. */
export function anchorOfLink({ target, isWikilink }: ItemLink): string | undefined {
  if (!target.startsWith('#')) return undefined;
  return (isWikilink ? slug(target.slice(1).trim()) : decodePath(target.slice(1))).normalize('NFC');
}

/** The section that each anchor leads to. */
export function sectionsByAnchor(
  sections: Section[],
  input: ContainerInput,
  wordsOf: (heading: Heading) => string,
): Map<string, Section> {
  const headings = sections.flatMap((section) =>
    [section.heading, ...section.body.flatMap(headingsIn)].map((heading) => ({ heading, section })),
  );
  // A second "Done" on the page is `#done-1`, but inside its own tree `#done` can only mean that one.
  const slugger = new Slugger();
  const names = [
    ...headings.map(({ heading, section }) => [slugger.slug(wordsOf(heading)), section] as const),
    ...headings.map(({ heading, section }) => [input.anchorOf(heading), section] as const),
  ];
  return new Map(names.map(([name, section]) => [name.normalize('NFC'), section]));
}
