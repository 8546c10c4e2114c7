import type { AstroConfig } from 'astro';
import { getTsconfig } from 'get-tsconfig';
import { dirname } from 'node:path';

const SOLID = 'solid-js';
const OFFICIAL = /^@astrojs\/(react|preact|solid-js|svelte|vue)$/;

/** The integrations and Vite plugins that compile JSX for something other than Solid. */
const OTHER_JSX = /^@astrojs\/p?react$|qwik|^vite:(vue-jsx|p?react)/;

export interface Frameworks {
  /** The site's official framework integrations, as `client:only` names them. */
  names: string[];
  hasSolid: boolean;
  hasOtherJsx: boolean;
}

/** Which UI frameworks a site has set up for itself. */
export async function frameworksOf({
  integrations,
  vite,
}: Pick<AstroConfig, 'integrations' | 'vite'>): Promise<Frameworks> {
  const names = integrations.flatMap(({ name }) => OFFICIAL.exec(name)?.[1] ?? []);
  // Only its Vite plugin shows that Vue has JSX turned on.
  const tools = await namesIn([integrations, vite.plugins]);
  const runtime = vite.oxc && typeof vite.oxc.jsx === 'object' && vite.oxc.jsx.importSource;
  return {
    names,
    hasSolid: names.includes(SOLID),
    hasOtherJsx: tools.some((name) => OTHER_JSX.test(name)) || (runtime || SOLID) !== SOLID,
  };
}

/** Vite takes its plugins in nested lists and in promises. */
async function namesIn(option: unknown): Promise<string[]> {
  const value = (await option) as { name?: string } | unknown[] | undefined;
  if (Array.isArray(value)) return (await Promise.all(value.map(namesIn))).flat();
  return value?.name ? [value.name] : [];
}

const PRAGMA = /@jsxImportSource\s+([\w@./-]+)|@jsx(?:Runtime)?\s+\w/;
const OUR_IMPORTS =
  /\b(?:im|ex)port\s+(?!type\b)([^'";]*)\bfrom\s*['"]starlight-wayfinder\/components(?:\/\w+)?['"]/g;
const SOLID_IMPORT = /\bfrom\s*['"]solid-js[/'"]/;
/** Generators of social images take JSX with no integration. */
const OTHER_IMPORT = /\bfrom\s*['"](react|preact|vue|satori|@vercel\/og|hono)[/'"]/;

/** Whether we are to compile a JSX file of the site as Solid. The most specific sign decides. */
export function isSolidJsx(id: string, code: string, frameworks: Frameworks): boolean {
  if (frameworks.hasSolid) return false;
  const pragma = PRAGMA.exec(code);
  if (pragma) return pragma[1] === SOLID;
  if (importsOurComponents(code)) return true;
  if (frameworks.hasOtherJsx || OTHER_IMPORT.test(code)) return false;
  // A library that ships its JSX uncompiled is Solid's, whatever the site's tsconfig.json says.
  return SOLID_IMPORT.test(code) || id.includes('/node_modules/') || !hasOtherTsconfig(id);
}

/** Another framework's file may import only the types of our props. */
const importsOurComponents = (code: string): boolean =>
  code
    .matchAll(OUR_IMPORTS)
    .some(([, names = '']) => /\w/.test(names.replace(/\btype\s+[\w\s]+/g, '')));

function hasOtherTsconfig(id: string): boolean {
  const options = getTsconfig(dirname(id.replace(/\?.*/, '')))?.config.compilerOptions ?? {};
  if (options.jsxImportSource) return options.jsxImportSource !== SOLID;
  return options.jsxFactory !== undefined || /^react(-jsx|$)/.test(options.jsx ?? '');
}
