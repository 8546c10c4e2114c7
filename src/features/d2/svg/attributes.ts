import { cached } from '../../../core/cache.ts';
import { escapeHtml } from '../../../core/escape.ts';
import { isSafeUrl } from '../../../core/url.ts';
import { ATTRIBUTES, NEEDLESS_ATTRIBUTE, TEXT_ATTRIBUTES } from './allowed.ts';
import { linkMark } from './drawing.ts';
import type { Names } from './names.ts';
import type { Styles } from './styles.ts';

/** Gives the `data:` URL for an image of the project. */
export type Embed = (href: string) => string | undefined;

interface Helpers {
  names: Names;
  styles: Styles;
  embed: Embed;
  remove(found: string): void;
}

/** D2's link to another board, which has no URL here. */
const BOARD_LINK = /^root(\.(layers|scenarios|steps)\.|$)/;

/** Writes the allowed attributes of a drawing's elements, and notes what they name. */
export class Attributes {
  readonly classes = new Set<string>();
  readonly links = new Map<string, number>();
  readonly remoteImages = new Set<string>();
  readonly #ids = new Set<string>();
  readonly #helpers: Helpers;

  constructor(helpers: Helpers) {
    this.#helpers = helpers;
  }

  write(element: string, attributes: Record<string, string>): string {
    const { 'xlink:href': href, ...others } = attributes;
    const written = Object.entries(href === undefined ? others : { href, ...others }).map(
      ([name, value]) => {
        const clean = this.#clean(element, name, value);
        return clean === undefined ? '' : ` ${name}="${escapeHtml(clean)}"`;
      },
    );
    return written.join('');
  }

  #clean(element: string, name: string, value: string): string | undefined {
    const { names, styles, remove } = this.#helpers;
    const place = `${element} ${name}`;
    if (place === 'a href') return this.#link(value);
    if (place === 'image href' || place === 'img src') return this.#image(value);
    if (place === 'use href' && value.startsWith('#')) return `#${names.for(value.slice(1))}`;
    if (NEEDLESS_ATTRIBUTE.test(name)) return undefined;
    if (!ATTRIBUTES.has(name)) return void remove(name);

    if (name === 'style') return styles.cleanAttribute(value) || undefined;
    if (name === 'id') return this.#id(value);
    if (name === 'class') for (const each of value.split(/\s+/)) this.classes.add(each);
    if (TEXT_ATTRIBUTES.has(name)) return value;
    return names.cleanValue(value) ?? void remove(value);
  }

  /** The boards of an animation each define the same markers. */
  #id(id: string): string | undefined {
    if (this.#ids.has(id)) return undefined;
    this.#ids.add(id);
    return this.#helpers.names.for(id);
  }

  #link(href: string): string | undefined {
    if (!href || BOARD_LINK.test(href)) return undefined;
    if (!isSafeUrl(href)) return void this.#helpers.remove(href);
    const index = cached(this.links, href, () => this.links.size);
    return linkMark(this.#helpers.names.scope, index);
  }

  #image(href: string): string | undefined {
    if (/^data:image\//i.test(href)) return href;
    if (/^(https?:)?\/\//i.test(href)) return (this.remoteImages.add(href), href);
    const hasScheme = /^[a-z][a-z\d+.-]*:/i.test(href);
    return hasScheme ? void this.#helpers.remove(href) : this.#helpers.embed(href);
  }
}
