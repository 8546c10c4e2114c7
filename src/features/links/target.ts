import type { LinkOptions } from './options.ts';

/** A wikilink's target, after the options that go by its prefix. */
export interface ReadTarget {
  /** What is looked up, with any `#` fragment. */
  lookup: string;
  usesTitle: boolean;
  /** The prefix that asks for a short label, if it is still on `lookup`; else empty. */
  namespace: string | undefined;
}

export function readTarget(written: string, options: LinkOptions): ReadTarget {
  let lookup = written;
  const take = (prefixes: readonly string[]) => {
    for (const entry of prefixes) {
      const removes = entry.length > 1 && entry.startsWith('-');
      const prefix = removes ? entry.slice(1) : entry;
      // Both lists may name one prefix, and the first may have removed it.
      if (!lookup.startsWith(prefix) && !written.startsWith(prefix)) continue;
      if (removes && lookup.startsWith(prefix)) lookup = lookup.slice(prefix.length);
      return removes ? '' : prefix;
    }
    return undefined;
  };
  const usesTitle = take(options.usePageTitlePrefixes) !== undefined || options.usePageTitle;
  const namespace = take(options.stripNamespacePrefixes);

  const [alias] = Object.entries(options.prefixAlias)
    .filter(([prefix]) => lookup.startsWith(prefix))
    .sort(([a], [b]) => b.length - a.length);
  if (alias) {
    const [prefix, path] = alias;
    lookup = path + lookup.slice(prefix.length).replace(path.endsWith('/') ? /^\// : /^/, '');
  }
  return { lookup, usesTitle, namespace };
}

export function withoutEnding(name: string, { supportExts }: LinkOptions): string {
  const dot = name.lastIndexOf('.');
  if (dot <= 0) return name;
  const ending = name.slice(dot + 1).toLowerCase();
  return supportExts.some((each) => each.replace(/^\./, '') === ending) ? name.slice(0, dot) : name;
}

/** The last segment of a page's name. An index page uses its folder's name. */
export function lastSegment(name: string, namespace = ''): string {
  const rest = name.startsWith(namespace) ? name.slice(namespace.length) : name;
  const segments = rest.split('/').filter((segment) => segment.trim());
  if (segments.length > 1 && /^_?index$/.test(segments.at(-1) ?? '')) segments.pop();
  return segments.at(-1)?.trim() ?? name;
}
