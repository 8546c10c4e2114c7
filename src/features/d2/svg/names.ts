import { cached } from '../../../core/cache.ts';
import { CSS_FUNCTIONS } from './allowed.ts';

const LOCAL_URL = /url\(\s*["']?#([^"')]{1,500})["']?\s*\)/gi;
const FONT_URL = /^url\("data:application\/font-woff;base64,[\w+/=]*"\)$/;

/** Gives a drawing's ids, fonts and animations names that nothing else on a page has. */
export class Names {
  readonly scope: string;
  readonly #names = new Map<string, string>();

  constructor(scope: string) {
    this.scope = scope;
  }

  for(name: string): string {
    return cached(this.#names, name, () => `${this.scope}-${this.#names.size}`);
  }

  /** A CSS value with its `url(#id)`s renamed, or nothing if it could load anything from outside. */
  cleanValue(value: string): string | undefined {
    if (FONT_URL.test(value)) return value;
    const rest = value.replace(LOCAL_URL, ' ');
    // A backslash can spell any name, and the others would end the declaration or its rule.
    if (/[\\{};]|\/\*/.test(rest)) return undefined;
    for (const [, name = '', isCall] of rest.matchAll(/([\w-]+)(\(?)/g)) {
      if (isCall && !CSS_FUNCTIONS.has(name.toLowerCase())) return undefined;
    }
    return value.replace(LOCAL_URL, (_, id: string) => `url(#${this.for(id)})`);
  }
}
