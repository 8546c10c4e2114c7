import { tidy, type DataEntry, type DataMap } from '../core/data-node.ts';
import { quote, type Position, type Report } from '../core/diagnostic.ts';

const SEPARATORS = /[\s,{}]*/y;
const NAME = /([\p{L}_][\p{L}\p{N}_-]*)(\s*=\s*)?/uy;
const BARE_VALUE = /[^\s,{}]*/y;
const WORD = /[^\s,{}]+/y;
// Word processors and chat programs curl the quotes of what is pasted through them.
const CLOSING_QUOTES: Record<string, RegExp> = {
  '"': /(?<!\\)"/g,
  "'": /(?<!\\)'/g,
  '“': /[”“"]/g,
  '”': /[”"]/g,
  '„': /[“”"]/g,
  '‘': /[’']/g,
};

/**
 * Reads `{id="x" flag}`, with or without the braces, as a map. A name with no value is `true`.
 * A name that matches one of `names` except for its case takes that spelling.
 */
export function parseAttributes(
  text: string,
  origin: Position,
  names: readonly string[],
  report: Report,
): DataMap {
  const entries: DataEntry[] = [];
  let offset = 0;
  const here = () => ({ ...origin, column: origin.column + offset });
  const take = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  };

  function takeValue(): string | undefined {
    const at = here();
    const closing = CLOSING_QUOTES[text.charAt(offset)];
    if (!closing) return take(BARE_VALUE)?.[0];
    const start = ++offset;
    if (take(closing)) return text.slice(start, offset - 1).replace(/\\(["'])/g, '$1');
    report.error(at, 'invalid-attribute', 'This quote is never closed.', 'Add the closing quote.');
    offset = text.length;
    return undefined;
  }

  for (take(SEPARATORS); offset < text.length; take(SEPARATORS)) {
    const at = here();
    const [, name, equals] = take(NAME) ?? [];
    if (name === undefined || (!equals && /[^\s,{}]/.test(text.charAt(offset)))) {
      const found = quote(`${name ?? ''}${take(WORD)?.[0]}`);
      const message = `Expected an attribute, but found ${found}.`;
      report.error(at, 'invalid-attribute', message, 'Write each attribute as name="value".');
      break;
    }
    const valueAt = here();
    const value = equals ? takeValue() : 'true';
    if (value === undefined) break;
    const key = names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
    entries.push({ key, at, value: { kind: 'text', at: valueAt, value: tidy(value) } });
  }
  return { kind: 'map', at: origin, entries };
}
