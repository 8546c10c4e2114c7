import type { AstroConfig } from 'astro';
import { parse } from 'devalue';
import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import type { Entry, Heading } from '../site/page.ts';

// An integration has no public way to read the entries of content collections, so this file
// reads Astro's content store. test/astro/upstream.test.ts fails if its format changes.

interface StoredEntry {
  id: string;
  data: Record<string, unknown>;
  filePath?: string;
  rendered?: { html?: string; metadata?: { headings?: Heading[] } };
}

type Collections = Map<string, Iterable<[string, StoredEntry]>>;

export class ContentStore {
  /** The file that changes whenever the store does. */
  readonly path: string;
  readonly #url: URL;
  readonly #isChunked: boolean;
  /** A site with no content config has no store, and `astro dev` has none while that config is broken. */
  readonly #mustExist: boolean;
  #version = '';

  constructor(
    config: Pick<AstroConfig, 'root' | 'srcDir' | 'cacheDir' | 'experimental'>,
    isDev: boolean,
  ) {
    const { collectionStorage = 'single-file' } = config.experimental;
    const type = typeof collectionStorage === 'string' ? collectionStorage : collectionStorage.type;
    if (!['single-file', 'chunked'].includes(type)) {
      throw new Error(
        `starlight-wayfinder cannot read your content collections, because it does not know the storage "${type}" that experimental.collectionStorage selects. Set it to "single-file" or "chunked".`,
      );
    }
    this.#isChunked = type === 'chunked';
    this.#mustExist =
      !isDev && globSync('content.config.{js,mjs,ts,mts}', { cwd: config.srcDir }).length > 0;
    this.#url = new URL(
      this.#isChunked ? 'data-store/manifest.json' : 'data-store.json',
      isDev ? new URL('.astro/', config.root) : config.cacheDir,
    );
    this.path = fileURLToPath(this.#url);
  }

  /** Returns all entries, or nothing if they have not changed since the last call. */
  readIfChanged(): Entry[] | undefined {
    const stats = statSync(this.path, { throwIfNoEntry: false });
    if (!stats && this.#mustExist) {
      throw new Error(
        `starlight-wayfinder cannot read your content collections, because Astro has not stored them in ${this.path}. Remove experimental.collectionStorage and experimental.collectionStorageDrivers if you have set them, or update starlight-wayfinder.`,
      );
    }
    const version = stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';
    if (version === this.#version) return undefined;
    const collections = stats ? this.#read() : new Map<string, never>();
    this.#version = version;
    return [...collections]
      .filter(([name]) => !name.startsWith('meta:'))
      .flatMap(([collection, entries]) =>
        Array.from(entries, ([, { id, data, filePath, rendered }]) => ({
          collection,
          id,
          file: filePath,
          data,
          html: rendered?.html,
          headings: rendered?.metadata?.headings,
        })),
      );
  }

  #read(): Collections {
    const text = readFileSync(this.path, 'utf8');
    if (!this.#isChunked) return parse(text) as Collections;
    const manifest = Object.entries(JSON.parse(text) as Record<string, string[]>);
    return new Map(
      manifest.map(([collection, chunks]) => {
        const lines = chunks
          .map((chunk) => readFileSync(new URL(chunk, this.#url), 'utf8'))
          .join('');
        return [collection, lines.split('\n').flatMap((line) => (line ? [parse(line)] : []))];
      }),
    );
  }
}
