/** Whether a URL depends on the address of the page that holds it. */
export const isRelative = (url: string): boolean => !/^([/#]|[a-z][a-z\d+.-]*:|$)/i.test(url);

/** A copy has two URLs, in different folders, so its links have to start from the root. */
export function fromRoot(url: string, pageUrl: string): string {
  const resolved = isRelative(url) && URL.parse(url, `https://localhost${pageUrl}`);
  return resolved ? resolved.pathname + resolved.search + resolved.hash : url;
}
