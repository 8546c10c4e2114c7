import { parse, type AtRule, type ChildNode, type Container, type Root, type Rule } from 'postcss';
import { darkMark } from './drawing.ts';
import type { Names } from './names.ts';

/** Fixes two problems in D2's output: a tooltip that is white in every theme, and motion that never stops. */
const OWN_CSS = '.positioned-tooltip .md{color:#0a0f25!important}';
const STILL = ':is(.animated-connection,.animated-shape){animation:none!important}';

const NAMING_PROPERTY = /^(font-family|animation|animation-name)$/;
// It starts with no combinator, which would lead out of the drawing.
const PLAIN_SELECTOR = /^[\w.*:[][\w\s.*:[\]="'>+()-]*$/;

/** Rewrites a drawing's CSS so that it reaches no further than the drawing, and loads nothing. */
export class Styles {
  readonly #nodes: ChildNode[];
  /** The fonts and animations that the sheets define. */
  readonly #defined = new Set<string>();
  readonly #used = new Set<string>();
  readonly #names: Names;
  readonly #remove: (found: string) => void;

  constructor(sheets: string[], names: Names, remove: (found: string) => void) {
    this.#names = names;
    this.#remove = remove;
    this.#nodes = [...sheets, OWN_CSS].flatMap((sheet) => this.#parse(sheet)?.nodes ?? []);
    for (const node of this.#nodes) if (node.type === 'atrule') this.#defined.add(nameOf(node));
  }

  /** For a `style` attribute. */
  cleanAttribute(style: string): string {
    const parsed = this.#parse(style);
    return parsed ? this.#declarations(parsed) : '';
  }

  /** The rules that can match in a drawing with these classes: a small part of what D2 writes. */
  toCss(classes: ReadonlySet<string>): { css: string; darkCss: string } {
    const { scope } = this.#names;
    const rules = (nodes: ChildNode[], prefix: string) =>
      withoutSpareFonts(nodes.filter((node) => node.type === 'rule'))
        .map((rule) => this.#rule(rule, prefix, classes))
        .join('');
    const atRules = this.#nodes.filter((node) => node.type === 'atrule');
    const dark = atRules.filter(({ params }) => /prefers-color-scheme:\s*dark/.test(params));
    const css = rules(this.#nodes, `.${scope} `);
    const darkCss = rules(
      dark.flatMap(({ nodes }) => nodes ?? []),
      `${darkMark(scope)}.${scope} `,
    );
    const definitions = atRules
      .filter((rule) => this.#used.has(nameOf(rule)))
      .map((rule) => this.#definition(rule));
    const isMoving = classes.has('animated-connection') || classes.has('animated-shape');
    const still = isMoving ? `@media (prefers-reduced-motion:reduce){.${scope} ${STILL}}` : '';
    return { css: [...new Set(definitions), css, still].join(''), darkCss };
  }

  #parse(css: string): Root | undefined {
    try {
      return parse(css, { map: false });
    } catch {
      return void this.#remove(css.trim());
    }
  }

  #rule(rule: Rule, prefix: string, classes: ReadonlySet<string>): string {
    const canMatch = (selector: string) =>
      PLAIN_SELECTOR.test(selector) &&
      [...selector.matchAll(/\.([\w-]+)/g)].every(([, name = '']) => classes.has(name));
    const selectors = rule.selectors.filter(canMatch).map((selector) => prefix + selector);
    return selectors.length > 0 ? `${selectors.join()}{${this.#declarations(rule)}}` : '';
  }

  #definition(rule: AtRule): string {
    if (rule.name === 'font-face') return `@font-face{${this.#declarations(rule)}}`;
    const frames = (rule.nodes ?? []).map((frame) =>
      frame.type === 'rule' && /^[\w\s%.,-]+$/.test(frame.selector)
        ? `${frame.selector}{${this.#declarations(frame)}}`
        : '',
    );
    return `@keyframes ${this.#names.for(nameOf(rule))}{${frames.join('')}}`;
  }

  #declarations({ nodes = [] }: Container): string {
    const declarations = nodes.flatMap((node) => {
      if (node.type !== 'decl') return [];
      const value = /^[\w-]+$/.test(node.prop) ? this.#names.cleanValue(node.value) : undefined;
      if (value === undefined) return (this.#remove(node.value), []);
      const named = NAMING_PROPERTY.test(node.prop) ? this.#rename(value) : value;
      return `${node.prop}:${named}${node.important ? '!important' : ''}`;
    });
    return declarations.join(';');
  }

  #rename(value: string): string {
    return value.replace(/[\w-]+/g, (word) => {
      if (!this.#defined.has(word)) return word;
      this.#used.add(word);
      return this.#names.for(word);
    });
  }
}

/** The font or the animation that an at-rule defines. */
function nameOf({ name, params, nodes = [] }: AtRule): string {
  if (name !== 'font-face') return name === 'keyframes' ? params : '';
  const declarations = nodes.filter((node) => node.type === 'decl');
  return declarations.find(({ prop }) => prop === 'font-family')?.value ?? '';
}

/** An appendix names whole fonts, of 350 kB each, in rules that the diagram's own override. */
function withoutSpareFonts(rules: Rule[]): Rule[] {
  const own = new Set(rules.map(({ selector }) => /^\.d2-\d+ (\.text\S*)$/.exec(selector)?.[1]));
  return rules.filter(({ selector }) => !own.has(selector));
}
