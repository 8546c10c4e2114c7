import { decodeUrl } from '../syntax/escape.ts';

/** A place in the vault, as a link names it. An empty name is the linking note itself. */
export interface Address {
  name: string;
  fragments: string[];
}

/** Reads a Markdown link's URL. Returns nothing if it leads out of the vault. */
export function parseAddress(url: string): Address | undefined {
  if (/^obsidian:/i.test(url)) return parseObsidianUri(url);
  if (url === '' || /^(?:[a-z][a-z\d+.-]*:(?!%20| )|\/\/|\?)/i.test(url)) return undefined;
  const hash = url.indexOf('#');
  const path = hash === -1 ? url : url.slice(0, hash);
  return { name: decodeUrl(path), fragments: hash === -1 ? [] : [url.slice(hash + 1)] };
}

function parseObsidianUri(uri: string): Address | undefined {
  const [, file] =
    /^obsidian:\/\/open\/?\?(?:.*&)?file=([^&]*)/i.exec(uri) ??
    /^obsidian:\/\/vault\/[^/]+\/(.+)/i.exec(uri) ??
    [];
  if (!file) return undefined;
  const [name = '', ...fragments] = decodeUrl(file).split('#');
  return { name, fragments };
}
