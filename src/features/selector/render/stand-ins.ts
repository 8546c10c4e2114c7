import type { Selector } from '../model.ts';
import { PLACEHOLDER, placeholderNames } from '../placeholders.ts';

/** The Yi syllables: over a thousand letters without case, which Markdown and grammars treat as words. */
const FIRST_LETTER = 0xa016;
const LAST_LETTER = 0xa48c;
const FIRST_PRIVATE = 0xe000;

/**
 * A highlighter would split `{{name}}`, or any other word, across several elements. While a body is
 * rendered, each placeholder is therefore a single character that the selector does not use.
 */
export class StandIns {
  readonly #byName = new Map<string, string>();
  /** Placeholder names by stand-in, and by the percent-encoded form that it has in an address. */
  readonly #names = new Map<string, string>();
  readonly pattern: RegExp;

  constructor({ questions, results }: Selector) {
    const used = new Set(results.flatMap(({ body }) => body.markdown.match(/[^\0-\u9fff]/g) ?? []));
    let code = FIRST_LETTER;
    for (const name of placeholderNames(questions).keys()) {
      let character;
      do {
        character = String.fromCodePoint(code);
        code = code === LAST_LETTER ? FIRST_PRIVATE : code + 1;
      } while (used.has(character));
      this.#byName.set(name, character);
      this.#names.set(character, name).set(encodeURIComponent(character), name);
    }
    this.pattern = new RegExp([...this.#names.keys()].join('|'), 'g');
  }

  hide(markdown: string): string {
    return markdown.replace(
      PLACEHOLDER,
      (written, name: string) => this.#byName.get(name) ?? written,
    );
  }

  /** Replaces each stand-in, given the name of its placeholder. By default the placeholder comes back. */
  restore(text: string, replace = (name: string) => `{{${name}}}`): string {
    return text.replace(this.pattern, (found) => replace(this.#names.get(found) ?? ''));
  }
}
