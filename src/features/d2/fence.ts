import { defineFenceKind, type FenceKind } from '../../core/fence.ts';
import { d2Attributes, type D2Options } from './options.ts';

export interface D2Settings {
  root: string;
  cacheDir: string;
  options: D2Options;
  /** The site's `base`, for links. */
  base: string;
  hasCsp?: boolean | undefined;
}

export const d2Fence = (settings: D2Settings): FenceKind =>
  defineFenceKind({
    name: 'd2',
    component: 'D2',
    attributes: d2Attributes,
    async compile(input, context) {
      // A site with no diagram loads none of this.
      const { compileFigure } = await import('./figure.ts');
      return compileFigure(input, context, settings);
    },
  });
