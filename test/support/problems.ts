/** A diagnostic in short: `line:column severity code`. */
export const brief = ({ line, column, severity, code }) => `${line}:${column} ${severity} ${code}`;

/** Every error and warning of a `parse…` or `define…` call. */
export function problemsOf(read, input) {
  const warnings = [];
  try {
    read(input, { file: 'input', onWarning: (warning) => warnings.push(warning) });
    return warnings;
  } catch (error) {
    if (!error.diagnostics) throw error;
    return error.diagnostics;
  }
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which people really save a file. */
export const SAVED_AS = {
  'with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'as UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'as UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16 with no BOM': (text) => utf16(text),
  'with decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
  'with trailing spaces': (text) => Buffer.from(text.replaceAll('\n', '  \n')),
  'with no last line end': (text) => Buffer.from(text.trimEnd()),
};
