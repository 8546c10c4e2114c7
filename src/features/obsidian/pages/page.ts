import Slugger from 'github-slugger';
import { Report } from '../../../core/diagnostic.ts';
import type { Heading, Wikilink, Link, Reference } from '../syntax/tokens.ts';
import type { Vault } from '../vault/vault.ts';
import type { VaultFile } from '../vault/walk.ts';
import type { RunOptions } from '../options.ts';
import type { Attachments } from './attachments.ts';
import type { Outline } from './outline.ts';
import type { OwnPages } from './own-pages.ts';
import type { Place } from './places.ts';
import { plainText } from './plain-text.ts';
import type { Urls } from './urls.ts';

/** All that one page may refer to. */
export interface Site {
  vault: Vault;
  options: RunOptions;
  ownPages: OwnPages;
  urls: Urls;
  /** The output folder's path below the docs folder, and its title. */
  docsPath: string;
  rootName: string;
  attachments: Attachments;
  /** By their notes' paths. */
  pages: Map<string, Page>;
  /** By the `nameKey` of each alias. */
  aliases: Map<string, VaultFile>;
  /** Whether a line end inside a paragraph shows, as it does in Obsidian by default. */
  showsLineEnds: boolean;
  /** The characters that embeds have added so far. */
  embeddedText: number;
}

export type AnyLink = Wikilink | Link | Reference;

/** A stretch of one note that is being written into a page: its own note, or one that it embeds. */
export interface Scope {
  site: Site;
  page: Page;
  outline: Outline;
  /** The embeds that led here, outermost first. */
  trail: { outline: Outline; embed: AnyLink }[];
  /** Keeps an embed's footnotes apart from the page's. */
  footnotePrefix: string;
  /** The footnotes that the stretch refers to. */
  footnotes: Set<string>;
  /** Set inside a link's label, where neither a link nor a block can stand. */
  inLabel?: boolean;
  inSpan?: boolean;
  /** Set inside an HTML block, where the site reads no Markdown. */
  inHtml?: boolean;
}

// No note holds a zero byte, so no text can pass for this.
const DEFERRED = /\0(\d+)\0/g;

export class Page {
  readonly outline: Outline;
  readonly place: Place;
  /** Whether its note is an Excalidraw drawing, whose text is only data. */
  readonly isDrawing: boolean;
  readonly report = new Report();
  /** Footnote definitions to go at the end. */
  readonly endnotes: string[] = [];
  readonly headingIds = new Map<Heading, string>();
  /** The relative URLs of the files that were copied in for it. */
  readonly bundled = new Set<string>();
  /** The TeX macros that the page's formulas have defined so far. */
  macros: Record<string, unknown> | undefined;
  embeds = 0;
  embeddedText = 0;
  readonly #slugger = new Slugger();
  readonly #deferred: (() => string)[] = [];

  constructor(outline: Outline, place: Place, isDrawing: boolean) {
    this.isDrawing = isDrawing;
    this.outline = outline;
    this.place = place;
  }

  /**
   * Counts a heading as Astro will: those of embeds count too, though links do not lead to them.
   * Returns an anchor to add to it if its id depends on the processor or on a footnote's number.
   */
  addHeading(markdown: string, own: Heading | undefined): string {
    const id = this.#slugger.slug(plainText(markdown.replace(DEFERRED, ''), true));
    if (!own) return '';
    const isCertain = !/---|\[\^|<math|\$/.test(markdown);
    this.headingIds.set(own, isCertain ? id : `^${id}`);
    return isCertain ? '' : `<span id="^${id}" class="wf-anchor"></span>`;
  }

  /** Holds a place for text that is known only once all pages are laid out and all images checked. */
  defer(write: () => string): string {
    return `\0${this.#deferred.push(write) - 1}\0`;
  }

  settle(text: string): string {
    return text.replace(DEFERRED, (_, index: string) => this.#deferred[Number(index)]?.() ?? '');
  }
}
