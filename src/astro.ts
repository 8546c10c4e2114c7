import type { AstroIntegration } from 'astro';
import { createIntegration } from './astro/integration.ts';
import { features } from './features.ts';
import { parseOptions, type WayfinderOptions } from './options.ts';

export type { WayfinderOptions };

/** The Astro integration: `integrations: [wayfinder()]`. */
export default function wayfinder(options?: WayfinderOptions): AstroIntegration {
  return createIntegration({ features, options: parseOptions(options), givenOptions: options });
}
