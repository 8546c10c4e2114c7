import { nearest } from '../../core/nearest.ts';
import { looseHeadingKey, nameKey } from '../../core/note-name.ts';
import type { Heading } from '../../site/page.ts';

/** What a link into a page can point at. */
export interface Anchors {
  headings: readonly Heading[];
  /** Other ids: block ids, with their `^`, and ids that are written in HTML. */
  ids: readonly string[];
}

/** Starlight's id for a page's title. */
const TOP = '_top';

/** The id that a link's fragment names: a heading, a path of headings, or a block. */
export function findAnchor(fragment: string, anchors: Anchors, title: string): string | undefined {
  const { headings } = anchors;
  const findId = () => anchors.ids.find((each) => nameKey(each) === nameKey(fragment));
  if (fragment.startsWith('^')) return findId();
  const candidates = [...headings, { slug: TOP, text: title }];
  const whole = candidates[findHeading(fragment, candidates)]?.slug ?? findId();
  if (whole !== undefined) return whole;

  let rest = headings;
  let last: Heading | undefined;
  for (const name of fragment.split('#')) {
    const index = findHeading(name, rest);
    last = rest[index];
    if (!last) return undefined;
    rest = rest.slice(index + 1);
  }
  return last?.slug;
}

function findHeading(name: string, headings: readonly Heading[]): number {
  const tests: [keyof Heading, (text: string) => string][] = [
    ['text', nameKey],
    ['slug', nameKey],
    ['text', looseHeadingKey],
  ];
  for (const [field, key] of tests) {
    const wanted = key(name);
    const index = headings.findIndex((heading) => key(heading[field]) === wanted);
    if (index !== -1) return index;
  }
  return -1;
}

export function suggestAnchor(fragment: string, { headings, ids }: Anchors): string | undefined {
  return nearest(fragment, [...headings.map(({ text }) => text), ...ids]);
}
