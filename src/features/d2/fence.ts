import { defineFenceKind, type FenceKind } from '../../core/fence.ts';
import { d2Attributes, type D2Options } from './options.ts';
import { d2Translations } from './translations.ts';

export interface D2Settings {
  root: string;
  cacheDir: string;
  options: D2Options;
  /** Where diagrams are published. Without it they are only checked and cached. */
  output?: D2Output | undefined;
}

export interface D2Output {
  /** The site's `base`, for links. */
  base: string;
  /** Makes an SVG file part of the site, and gives its URL. */
  addFile(svg: string): string;
}

export const d2Fence = (settings: D2Settings): FenceKind =>
  defineFenceKind({
    name: 'd2',
    component: 'D2',
    translations: d2Translations,
    attributes: d2Attributes,
    async compile(input, context) {
      // A site with no diagram loads none of this.
      const { compileFigure } = await import('./figure.ts');
      return compileFigure(input, context, settings);
    },
  });
