import { slug } from 'github-slugger';
import { cached } from '../../../core/cache.ts';
import { quote, type Position } from '../../../core/diagnostic.ts';
import { keyOf } from '../output/manifest.ts';
import { extensionOf } from '../paths.ts';
import type { Output, Run } from '../run.ts';
import type { VaultFile } from '../vault/walk.ts';
import { inspect, type Inspection } from './inspect.ts';
import type { Page } from './page.ts';
import { createNamer, safeName, slugOfPath } from './places.ts';
import { Urls } from './urls.ts';

const INSPECTED_AT_ONCE = 8;

/** The files that pages use, and where their copies go. */
export class Attachments {
  readonly #run: Run;
  readonly #urls: Urls;
  readonly #inspections = new Map<VaultFile, Inspection | undefined>();
  readonly #paths = new Map<VaultFile, string>();
  readonly #namers = new Map<string, (wanted: string) => string>();
  readonly #copies = new Map<Page, Output[]>();

  constructor(run: Run, urls: Urls) {
    this.#run = run;
    this.#urls = urls;
  }

  get hasPublicFolder(): boolean {
    return this.#run.layout.publicDir !== undefined;
  }

  /** Asks for a file to be checked by `inspectAll`. */
  request(file: VaultFile): void {
    this.#inspections.set(file, undefined);
  }

  async inspectAll(): Promise<void> {
    const queue = this.#inspections.keys();
    const work = async () => {
      for (const file of queue) {
        const inspection = this.#run.cache.get('inspection', file.location, () =>
          inspect(file.location),
        );
        this.#inspections.set(file, await inspection);
      }
    };
    await Promise.all(Array.from({ length: INSPECTED_AT_ONCE }, work));
  }

  inspectionOf(file: VaultFile): Inspection | undefined {
    return this.#inspections.get(file);
  }

  /** Copies an image in among the pages, for Astro to optimize, and gives its relative path. */
  bundle(file: VaultFile, page: Page): string {
    const path = this.#pathOf(file);
    this.#addCopy(page, { root: 'output', path, source: file });
    const url = Urls.between(page.place.path, path);
    page.bundled.push(url);
    return url;
  }

  /** Copies a file to the public folder, and gives its URL. */
  serve(file: VaultFile, page: Page, at: Position): string {
    if (!this.hasPublicFolder) {
      const message = `${quote(file.path)} is copied beside the pages, where Astro will not serve it.`;
      const hint = "Convert into the site's src/content/docs/, or give -publicDir.";
      page.report.warn(at, 'no-public-folder', message, hint);
      return this.bundle(file, page);
    }
    const folder = slugOfPath(this.#run.layout.docsPath ?? '');
    const path = (folder && `${folder}/`) + this.#pathOf(file);
    this.#addCopy(page, { root: 'public', path, source: file });
    return this.#urls.publicFile(path);
  }

  /** Each copy once, and only for these pages. */
  outputsFor(pages: Page[]): Output[] {
    const all = pages.flatMap((page) => this.#copies.get(page) ?? []);
    return [...new Map(all.map((output) => [keyOf(output), output])).values()];
  }

  #addCopy(page: Page, output: Output): void {
    cached(this.#copies, page, () => []).push(output);
  }

  /** The folders are left out: they may be named after a private note. */
  #pathOf(file: VaultFile): string {
    return cached(this.#paths, file, () => {
      const extension = slug(extensionOf(file.path));
      const name = cached(this.#namers, extension, () => createNamer((each) => each));
      const stem = file.path.replace(/^.*\/|\.[^./]+$/gs, '');
      // Starlight would make a page of any kind of Markdown file, unless its name starts so.
      const prefix = /^(m[ak]?[dr]|markdown)/.test(extension) ? '_' : '';
      return `attachments/${prefix}${name(slug(safeName(stem)))}${extension && `.${extension}`}`;
    });
  }
}
