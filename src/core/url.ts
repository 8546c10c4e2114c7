const SAFE_SCHEMES = /^(https?|mailto|tel|sms|ftps?|ircs?|xmpp)$/i;

/** Whether following `url` cannot run code: it is relative, or has a well-known scheme. */
export function isSafeUrl(url: string): boolean {
  // Browsers skip spaces and control characters when they look for a scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, ''))?.[1];
  return !scheme || SAFE_SCHEMES.test(scheme);
}

export const withTrailingSlash = (url: string): string => url.replace(/\/?$/, '/');

/** Puts the site's `base` before a link from the root, unless its author already did. */
export function withBase(url: string, base: string): string {
  const prefix = base.replace(/\/$/, '');
  const isBased = url.replace(/[?#]|$/, '/').startsWith(`${prefix}/`);
  return /^\/(?!\/)/.test(url) && !isBased ? prefix + url : url;
}

export const encodePath = (path: string): string =>
  encodeURI(path.toWellFormed()).replace(/[?#]/g, encodeURIComponent);

/** Encodes one character, also one that `encodeURIComponent` leaves as it is. */
export const percentEncode = (character: string): string =>
  /[()']/.test(character)
    ? `%${character.charCodeAt(0).toString(16).toUpperCase()}`
    : encodeURIComponent(character);

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // A stray percent sign stands for itself.
    return path;
  }
}
