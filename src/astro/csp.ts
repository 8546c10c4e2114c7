import type { AstroConfig } from 'astro';
import { createHash } from 'node:crypto';

/** The config that allows the scripts that start our islands, if the site has turned on `security.csp`. */
export async function allowHydrationScripts({ security: { csp } }: AstroConfig) {
  if (!csp) return {};
  const { hydrationScripts } = await import('./renderer/hydration-scripts.ts');
  const algorithm = csp === true ? 'SHA-256' : csp.algorithm;
  const name = algorithm.replace('SHA-', 'sha');
  const hashes = Array.from(
    hydrationScripts().matchAll(/<script>(.*?)<\/script>/g),
    ([, code = '']) =>
      `${name}-${createHash(name).update(code).digest('base64')}` as `sha256-${string}`,
  );
  // Astro adds these to the hashes that the site has.
  return { security: { csp: { algorithm, scriptDirective: { hashes } } } };
}
