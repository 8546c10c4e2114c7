import * as fc from 'fast-check';

// prettier-ignore
const HOSTILE = [
  '<script>alert(1)</script>', '</script>', '<img src=x onerror=alert(1)>', '<!--', '-->', ']]>', '"', "'", '`', '```',
  '\\', '&amp;', '&', '#', '#35;', ': ', '- ', '{x}', '${x}', '$&', '[', ']', '(', ')', '|', '*', '_', ';', '%%', '->', '@x',
  'end', 'null', 'No', '7.0', '~', '<<', '\u001b[31m', '\u202e', '\u2028', '\n', '\t', ' ', 'é', '日本', '😀', '__proto__', '.', 'word',
  '\0', '\x7f', '\x85', '\ufeff', '{', '}', '<', '>', '/', '%', '...', '{#a}',
];

/** Text that would do harm wherever it was taken for syntax. It is never blank. */
export const hostileText = fc
  .string({ unit: fc.constantFrom(...HOSTILE), minLength: 1, maxLength: 8 })
  .filter((text) => text.trim() !== '');

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });

const results = fc.record({
  heading: hostileText,
  description: optional(hostileText),
  path: optional(hostileText),
  tips: optional(fc.array(hostileText, { maxLength: 2 })),
  link: optional(fc.oneof(hostileText, fc.record({ href: hostileText, label: hostileText }))),
  sentiment: optional(fc.constantFrom('positive', 'negative', 'indeterminate')),
});

const questions = fc.record({
  question: hostileText,
  why: optional(hostileText),
  options: fc.uniqueArray(
    fc.record({ id: hostileText, label: hostileText, hint: optional(hostileText), to: fc.nat() }),
    {
      minLength: 1,
      maxLength: 3,
      selector: ({ id }) => id.trim(),
    },
  ),
});

/** Valid input for `defineTree`, with shared branches and hostile text in every field. */
export const definitions = fc
  .tuple(
    hostileText,
    fc.array(results, { minLength: 1, maxLength: 3 }),
    fc.array(questions, { minLength: 1, maxLength: 4 }),
  )
  .map(([id, ends, asks]) => {
    const nodes = ends.map((end, n) => ({ kind: 'result', id: `r${n}${id}`, ...end }));
    for (const { options, ...ask } of asks) {
      const led = options.map(({ to, ...option }) => ({
        ...option,
        next: nodes.at(-1 - (to % nodes.length)),
      }));
      nodes.push({ kind: 'question', id: `${id}q${nodes.length}`, ...ask, options: led });
    }
    return { id, scope: id, root: nodes.at(-1) };
  });
