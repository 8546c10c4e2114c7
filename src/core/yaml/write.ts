import { Document, visit } from 'yaml';
import { printable } from '../escape.ts';

/** Writes YAML that `readYaml` reads back the same. Use a `Map` for keys whose order matters. */
export function writeYaml(value: unknown): string {
  // Under YAML 1.1's rules "Yes" and "No" get quotes, which other readers need.
  const document = new Document(value, { compat: 'yaml-1.1', aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      // A command prints control characters as escapes, which YAML reads only in double quotes.
      const line = String(node.value).replace(/[\t\n]/g, '');
      if (printable(line) !== line) node.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ blockQuote: false, doubleQuotedAsJSON: true, lineWidth: 0 });
}
