import Slugger from 'github-slugger';
import { posix } from 'node:path';
import { Report, type Position } from '../../../core/diagnostic.ts';
import type { Heading, Link, Range, Reference, Wikilink } from '../syntax/tokens.ts';
import { scanNote, type Note, type ScannedNote } from '../vault/note.ts';
import type { Vault } from '../vault/vault.ts';
import type { VaultFile } from '../vault/walk.ts';
import { isMarkedPrivate } from '../../../site/privacy.ts';
import { findField } from '../front-matter/field.ts';
import type { RunOptions } from '../options.ts';
import { withoutMd } from '../paths.ts';
import type { Attachments } from './attachments.ts';
import type { Macros } from './mathjax.ts';
import { Outline } from './outline.ts';
import type { OwnPages } from './own-pages.ts';
import { slugOfPath, type Place } from './places.ts';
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
  /** The TeX macros that every page starts with. */
  macros: Macros;
  /** Each page's place in the sidebar. It is empty if Starlight's own order is right. */
  sidebarOrder: Map<Page, number>;
  /** Whether a line end inside a paragraph shows, as it does in Obsidian by default. */
  showsLineEnds: boolean;
  /** The characters that embeds have added so far. */
  embeddedText: number;
}

export type AnyLink = Wikilink | Link | Reference;

/** The note that is being written into a page: the page's own note, or an embedded note. */
export interface Scope {
  site: Site;
  page: Page;
  outline: Outline;
  /** The embeds that led here, outermost first. */
  trail: { outline: Outline; embed: AnyLink }[];
  /** Keeps an embed's footnotes apart from the page's. */
  footnotePrefix: string;
  /** The footnotes that the written text refers to. */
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
  readonly note: Note;
  readonly place: Place;
  /** Absent if URLs are relative, and so depend on the page that links here. */
  readonly url: string | undefined;
  /** Whether its note is an Excalidraw drawing, whose text is only data. */
  readonly isDrawing: boolean;
  readonly report = new Report();
  /** Footnote definitions to go at the end. */
  readonly endnotes: string[] = [];
  /** The relative URLs of the files that were copied in for it. */
  readonly bundled: string[] = [];
  /** Where its Mermaid diagrams are. */
  readonly diagrams: Position[] = [];
  /** The TeX macros that the page's formulas have defined so far. */
  macros: Macros | undefined;
  embeds = 0;
  embeddedText = 0;
  readonly #site: Site;
  readonly #deferred: (() => string)[] = [];
  readonly #headingIds = new Map<Heading, string>();
  #outline: Outline | undefined;
  readonly #slugger = new Slugger();

  constructor(site: Site, note: Note, place: Place, isDrawing: boolean) {
    this.#site = site;
    this.note = note;
    this.place = place;
    this.url = site.urls.areAbsolute ? site.urls.page(place.slug) : undefined;
    this.isDrawing = isDrawing;
  }

  /** A page behind a login is published, but no other page may show its title or its text. */
  get isBehindLogin(): boolean {
    const isMarked = isMarkedPrivate(findField(this.note.fields, 'wayfinder')?.value);
    const { options, docsPath } = this.#site;
    const path = posix.join(docsPath, withoutMd(this.place.path));
    const names = () => [this.place.slug, path, slugOfPath(path)];
    const { siteConfig } = options;
    return isMarked || (siteConfig !== undefined && names().some(siteConfig.isPrivate));
  }

  /** Scans the note when it is first needed. */
  get outline(): Outline {
    if (this.#outline) return this.#outline;
    const { vault, rootName } = this.#site;
    const { note, report } = this;
    const empty = () => ({ ...note, text: note.text.slice(0, note.bodyStart) });
    const scanned =
      (!this.isDrawing && scanNote(note, vault.settings, report)) ||
      (scanNote(empty(), vault.settings, report) as ScannedNote);
    return (this.#outline = new Outline(scanned, vault, rootName));
  }

  get title(): string {
    return this.outline.title;
  }

  /** The id of the heading or block that a link names. Call it once all pages are rendered. */
  findId(fragments: string[]): string | undefined {
    const anchor = this.outline.find(fragments);
    if (anchor?.kind === 'block-id') return `^${anchor.id}`;
    // A heading that is not rendered, such as the title's, stands for the top of the page.
    return anchor && (this.#headingIds.get(anchor) ?? '_top');
  }

  /**
   * Counts a heading as Astro will: the headings of embeds count too, though links do not lead to them.
   * Returns an anchor to add to it if its id depends on the processor or on a footnote's number.
   */
  addHeading(markdown: string, own: Heading | undefined): string {
    const id = this.#slugger.slug(plainText(markdown.replace(DEFERRED, ''), true));
    if (!own) return '';
    const isCertain = !/---|\[\^|<math|\$/.test(markdown);
    this.#headingIds.set(own, isCertain ? id : `^${id}`);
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

export type Render = (scope: Scope, range: Range) => string;
