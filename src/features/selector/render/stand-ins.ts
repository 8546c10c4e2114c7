import type { Selector } from '../model.ts';
import { PLACEHOLDER } from '../placeholders.ts';

/** The Yi syllables: over a thousand letters without case, which Markdown and grammars treat as words. */
const FIRST_LETTER = 0xa016;
const LAST_LETTER = 0xa48c;
const FIRST_PRIVATE = 0xe000;

/**
 * A highlighter would split `{{name}}`, or any other word, across several elements. While a body is
 * rendered, each placeholder is therefore a single character that the selector does not use.
 */
export class StandIns {
  readonly #byId = new Map<string, string>();
  /** Question ids by stand-in, and by the percent-encoded form that it has in an address. */
  readonly #ids = new Map<string, string>();
  readonly pattern: RegExp;

  constructor({ questions, results }: Selector) {
    const used = new Set(results.flatMap(({ body }) => body.markdown.match(/[^\0-\u9fff]/g) ?? []));
    let code = FIRST_LETTER;
    for (const { id } of questions) {
      let character;
      do {
        character = String.fromCodePoint(code);
        code = code === LAST_LETTER ? FIRST_PRIVATE : code + 1;
      } while (used.has(character));
      this.#byId.set(id, character);
      this.#ids.set(character, id).set(encodeURIComponent(character), id);
    }
    this.pattern = new RegExp([...this.#ids.keys()].join('|'), 'g');
  }

  hide(markdown: string): string {
    return markdown.replace(PLACEHOLDER, (written, id: string) => this.#byId.get(id) ?? written);
  }

  /** Replaces each stand-in, given the id of its question. By default the placeholder comes back. */
  restore(text: string, replace = (id: string) => `{{${id}}}`): string {
    return text.replace(this.pattern, (found) => replace(this.#ids.get(found) ?? ''));
  }
}
