import { stringify } from 'yaml';

/** Writes YAML that `readYaml` reads back the same. Use a `Map` for keys whose order matters. */
export function writeYaml(value: unknown): string {
  // Under YAML 1.1's rules "Yes" and "No" get quotes, which other readers need.
  return stringify(value, {
    compat: 'yaml-1.1',
    aliasDuplicateObjects: false,
    blockQuote: false,
    doubleQuotedAsJSON: true,
    lineWidth: 0,
  });
}
