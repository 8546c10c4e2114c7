const URL_ATTRIBUTE = /\s(?:src|href|poster|data)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi;

/**
 * Offers each URL of an HTML tag to `replace`, which gives a URL that is safe in an attribute,
 * an empty one to remove the attribute, or nothing to leave it.
 */
export function rewriteUrls(tag: string, replace: (url: string) => string | undefined): string {
  return tag.replace(
    URL_ATTRIBUTE,
    (attribute, double?: string, single?: string, bare?: string) => {
      const url = replace((double ?? single ?? bare ?? '').replaceAll('&amp;', '&'));
      if (url === undefined) return attribute;
      return url && `${attribute.slice(0, attribute.indexOf('='))}="${url}"`;
    },
  );
}
