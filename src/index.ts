import type { StarlightPlugin } from '@astrojs/starlight/types';
import { features } from './features.ts';
import { parseOptions, type WayfinderOptions } from './options.ts';
import { createPlugin } from './starlight/plugin.ts';

export type { WayfinderOptions };

/** The Starlight plugin: `starlight({ plugins: [wayfinder()] })`. */
export default function wayfinder(options?: WayfinderOptions): StarlightPlugin {
  return createPlugin({ features, options: parseOptions(options), givenOptions: options });
}
