import { quote } from '../../core/diagnostic.ts';

export interface Tag {
  /** The names of its levels as they are written, the outermost first. */
  names: string[];
  /** Its path below the tags' route. Tags with the same slug are the same tag. */
  slug: string;
}

/** Each level becomes a folder, and file systems limit the length of a name. */
const MOST_BYTES = 200;
const MOST_LEVELS = 10;

const WORDS: Record<string, string> = { '#': '-sharp-', '+': '-plus-', '&': '-and-' };

/** `C`, `C#` and `C++` must differ, so punctuation is spelled out rather than dropped. */
function slugOf(name: string): string {
  const slug = name
    .toLowerCase()
    .normalize('NFC')
    .replace(/['’]|\ufe0f/g, '')
    .replace(/^\./, 'dot-')
    .replace(/[#+&]/g, (sign) => WORDS[sign] ?? '')
    .replace(/[\s.-]+/g, '-')
    .replace(/^-|-$/g, '')
    .replace(/[^\w\u00a1-\uffff-]/g, (sign) => `~${sign.charCodeAt(0).toString(16)}`)
    // A combining mark may follow another letter by now.
    .normalize('NFC');
  // A page of this name would be taken for its folder's own.
  return /^_?index$/.test(slug) ? `${slug}~` : slug;
}

/** Reads one tag, such as `#Guides/Setup`. It returns the reason if that cannot be a tag. */
export function readTag(written: string): Tag | string {
  const names = written
    .toWellFormed()
    .trim()
    .replace(/^#/, '')
    .split('/')
    .map((name) => name.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  const slugs = names.map(slugOf);
  if (slugs.length === 0 || slugs.includes('')) return `The tag ${quote(written)} has no name.`;
  if (slugs.length > MOST_LEVELS || Buffer.byteLength(slugs.join('/')) > MOST_BYTES)
    return `The tag ${quote(written)} has more than ${MOST_BYTES} bytes or ${MOST_LEVELS} levels.`;
  return { names, slug: slugs.join('/') };
}

/** Reads the items of `tags` in front matter. One text may hold several, as in `a, b` or `#a #b`. */
export function readTags(items: unknown[], onProblem?: (message: string) => void): Tag[] {
  const tags = new Map<string, Tag>();
  for (const item of items) {
    // A reference to another collection has an id, and YAML reads 2024-01-31 as a date.
    const value =
      item instanceof Date
        ? item.toISOString().slice(0, 10)
        : ((item as { id?: unknown } | null)?.id ?? item);
    if (value === null)
      onProblem?.('A tag is empty. In YAML, a "#" outside quotes starts a comment.');
    else if (typeof value === 'object') onProblem?.('Expected a tag, but found a list or a map.');
    else {
      for (const written of String(value).split(/[,，、]|\s(?=#\S)/)) {
        const tag = written.trim() ? readTag(written) : undefined;
        if (typeof tag === 'string') onProblem?.(tag);
        else if (tag && !tags.has(tag.slug)) tags.set(tag.slug, tag);
      }
    }
  }
  return [...tags.values()];
}
