import Slugger from 'github-slugger';
import { posix } from 'node:path';
import { Report, type Position } from '../../../core/diagnostic.ts';
import { nameKey } from '../../../core/note-name.ts';
import type { Heading, Wikilink, Link, Reference } from '../syntax/tokens.ts';
import { scanNote, type Note, type ScannedNote } from '../vault/note.ts';
import type { Vault } from '../vault/vault.ts';
import type { VaultFile } from '../vault/walk.ts';
import { isMarkedPrivate } from '../../../site/privacy.ts';
import { findField } from '../front-matter/field.ts';
import type { RunOptions } from '../options.ts';
import { withoutMd } from '../paths.ts';
import type { Attachments } from './attachments.ts';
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
  /** Whether a line end inside a paragraph shows, as it does in Obsidian by default. */
  showsLineEnds: boolean;
  /** The characters that embeds have added so far. */
  embeddedText: number;
}

export type AnyLink = Wikilink | Link | Reference;

/** A part of one note that is being written into a page: its own note, or one that it embeds. */
export interface Scope {
  site: Site;
  page: Page;
  outline: Outline;
  /** The embeds that led here, outermost first. */
  trail: { outline: Outline; embed: AnyLink }[];
  /** Keeps an embed's footnotes apart from the page's. */
  footnotePrefix: string;
  /** The footnotes that this part refers to. */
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
  /** The headings whose ids its links have guessed. Absent if it may not guess. */
  guesses: [target: Page, heading: string][] | undefined = [];
  /** The TeX macros that the page's formulas have defined so far. */
  macros: Record<string, unknown> | undefined;
  embeds = 0;
  embeddedText = 0;
  readonly #site: Site;
  readonly #deferred: (() => string)[] = [];
  /** By each heading's offset and, once the page is rendered, by the `nameKey` of its source. */
  readonly #headingIds = new Map<number | string, string>();
  #outline: Outline | undefined;
  #title: string | undefined;
  #slugger: Slugger | undefined;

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

  /** Scans the note when it is first needed, and again if it is needed after `release`. */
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
    return (this.#title ??= this.outline.title);
  }

  /** Drops the tokens of a rendered page. Those of a whole vault would fill most of the memory. */
  release(): void {
    const { outline } = this;
    for (const heading of outline.headings) {
      const key = nameKey(outline.sourceOf(heading));
      if (!this.#headingIds.has(key)) this.#headingIds.set(key, this.#idOf(heading));
    }
    this.#title = outline.title;
    this.#outline = this.#slugger = undefined;
  }

  /** Forgets what rendering has added, so that it can be rendered again without guessing. */
  reset(): void {
    this.#site.embeddedText -= this.embeddedText;
    this.embeds = this.embeddedText = 0;
    this.guesses = this.macros = this.#outline = this.#slugger = undefined;
    for (const list of [this.report.diagnostics, this.endnotes, this.diagrams, this.#deferred])
      list.length = 0;
  }

  /** The id of the heading or block that a link names. Call it once all pages are rendered. */
  findId(fragments: string[]): string | undefined {
    const known = this.knownId(fragments);
    if (known !== undefined) return known;
    const part = this.outline.find(fragments);
    return part && (part.kind === 'block-id' ? `^${part.id}` : this.#idOf(part));
  }

  /** The same, if it can be told without scanning: for a heading of a page that is rendered. */
  knownId(fragments: string[]): string | undefined {
    const name = fragments.length === 1 ? fragments[0] : undefined;
    return name && !name.startsWith('^') ? this.#headingIds.get(nameKey(name)) : undefined;
  }

  /** A heading that is not rendered, such as the title's, stands for the top of the page. */
  #idOf(heading: Heading): string {
    return this.#headingIds.get(heading.start) ?? '_top';
  }

  /**
   * Counts a heading as Astro will: those of embeds count too, though links do not lead to them.
   * Returns an anchor to add to it if its id depends on the processor or on a footnote's number.
   */
  addHeading(markdown: string, own: Heading | undefined): string {
    this.#slugger ??= new Slugger();
    const id = this.#slugger.slug(plainText(markdown.replace(DEFERRED, ''), true));
    if (!own) return '';
    const isCertain = !/---|\[\^|<math|\$/.test(markdown);
    this.#headingIds.set(own.start, isCertain ? id : `^${id}`);
    return isCertain ? '' : `<span id="^${id}" class="wf-anchor"></span>`;
  }

  /** Holds a place for text that is known only once all pages are laid out and all images checked. */
  defer(write: () => string): string {
    return `\0${this.#deferred.push(write) - 1}\0`;
  }

  get hasDeferred(): boolean {
    return this.#deferred.length > 0;
  }

  settle(text: string): string {
    let settled = '';
    let at = 0;
    for (let open; (open = text.indexOf('\0', at)) !== -1;) {
      const close = text.indexOf('\0', open + 1);
      const write = this.#deferred[Number(text.slice(open + 1, close))];
      settled += text.slice(at, open) + (write?.() ?? '');
      at = Math.max(open, close) + 1;
    }
    return settled + text.slice(at);
  }
}
