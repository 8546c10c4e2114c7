import { posix } from 'node:path';
import { encodePath, withBase } from '../../../core/url.ts';
import { urlOf, type Routing } from '../../../site/routes.ts';
import type { Run } from '../run.ts';

/** Makes the site's URLs. They are relative if the output's place in the site is not known. */
export class Urls {
  readonly #base: string;
  readonly #ending: string;
  readonly #routing: Routing;
  readonly areAbsolute: boolean;

  constructor({ options, layout }: Pick<Run, 'options' | 'layout'>) {
    this.#base = posix.join('/', options.base ?? '', '/');
    this.#ending = options.urlEnding ?? '/';
    this.#routing = {
      base: this.#base,
      format: this.#ending === '.html' ? 'file' : 'directory',
      trailingSlash: this.#ending === '/' ? 'always' : 'never',
      locales: [],
      defaultLocale: '',
      languages: {},
    };
    this.areAbsolute = layout.docsPath !== undefined || options.base !== undefined;
  }

  page(slug: string, from = ''): string {
    if (this.areAbsolute) return urlOf(slug, this.#routing);
    const folder = this.#ending === '/' ? `/${from}` : posix.dirname(`/${from}`);
    const path = posix.relative(folder, `/${slug}`);
    return `${path.startsWith('..') ? '' : './'}${path && encodePath(path) + this.#ending}`;
  }

  /** A note is written without knowing the site's `base`, so a link from the root is given it. */
  withBase(url: string): string {
    return withBase(url, this.#base);
  }

  publicFile(path: string): string {
    return this.#base + encodePath(path);
  }

  /** How one file of the output names another, for Astro to resolve. */
  static between(from: string, to: string): string {
    return `./${encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`))}`.replace(
      './../',
      '../',
    );
  }
}
