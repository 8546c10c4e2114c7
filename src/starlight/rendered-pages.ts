import type { Model } from '../core/model.ts';

interface PageModels {
  /** All that were drawn on the page, by their JSON as it stands there. */
  all: Map<string, Model>;
  /** The JSON of those in its content that came from no fence, in order. */
  components: string[];
}

/** What each rendered page has shown. Only rendering can tell what a component was given. */
export class RenderedPages {
  /** The places of the wikilinks that rendering found, by their file. */
  readonly links = new Map<string, Uint32Array>();
  readonly #pages = new Map<string, PageModels>();

  of(route: string): PageModels {
    const page = this.#pages.get(route) ?? { all: new Map(), components: [] };
    this.#pages.set(route, page);
    return page;
  }

  has(route: string): boolean {
    return this.#pages.has(route);
  }

  routes(): string[] {
    return [...this.#pages.keys()];
  }

  componentsOf(route: string): Model[] {
    const page = this.#pages.get(route);
    return page?.components.flatMap((json) => page.all.get(json) ?? []) ?? [];
  }

  clear(): void {
    this.#pages.clear();
    this.links.clear();
  }
}
