import { isOwnPlugin, type SatteriOptions } from '../markdown/satteri.ts';

// Starlight and Expressive Code add their plugins as functions with no name, so these are known by
// what they call. If that changes, sites lose a shortcut and nothing else.
const KNOWN_FUNCTION = /\bsatteri(Asides|RtlCodeSupport|ExpressiveCode)Plugin\(/;
const KNOWN_NAME = 'starlight-directives-restoration';

const isKnown = (plugin: unknown): boolean =>
  typeof plugin === 'function'
    ? isOwnPlugin(plugin) || KNOWN_FUNCTION.test(String(plugin))
    : (plugin as { name?: string } | undefined)?.name === KNOWN_NAME;

/** Whether the processor is Sätteri, with no plugins but ours and those that come with Starlight. */
export function hasOnlyKnownPlugins(processor: { name: string; options: unknown }): boolean {
  if (processor.name !== 'satteri') return false;
  const { mdastPlugins, hastPlugins } = processor.options as SatteriOptions;
  return [...mdastPlugins, ...hastPlugins].every(isKnown);
}
