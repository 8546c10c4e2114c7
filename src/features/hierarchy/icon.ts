import type { HierarchyItem, ItemKind } from './model.ts';

// Names that end in "file" are listed one by one, since "profile" is a folder.
const WELL_KNOWN_FILE =
  /^((gnu)?make|docker|container|gem|rake|proc|brew|vagrant|jenkins|just|caddy|pod|pip|cake|guard|fast|snake|tilt|earth|doxy)file$|^((un)?licen[cs]e(-.+)?|readme|changelog|codeowners|gradlew|mvnw|_headers|_redirects)$/i;
// In lower case, these are as likely to be folders.
const UPPER_CASE_FILE =
  /^(AUTHORS|BUILD|CHANGES|CNAME|CONTRIBUTING|CONTRIBUTORS|COPYING|HEAD|INSTALL|MAINTAINERS|NEWS|NOTICE|OWNERS|TODO|VERSION|WORKSPACE)$/;

/** What an item of a `filesystem` hierarchy is. */
export function iconOf({ name, kind, ellipsis, children }: HierarchyItem): ItemKind | undefined {
  if (kind && !ellipsis) return kind;
  if (ellipsis || name === '(root)') return undefined;
  if (children || /[/\\]$/.test(name)) return 'folder';
  const base = name.slice(name.lastIndexOf('/') + 1);
  const isFile = base.includes('.') || WELL_KNOWN_FILE.test(base) || UPPER_CASE_FILE.test(base);
  return isFile ? 'file' : 'folder';
}
