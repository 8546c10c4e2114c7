// Obsidian typesets with MathJax, which accepts some TeX that Temml does not.
import { OptionError, type PageOptions } from '../options.ts';
import { temml } from './libraries.ts';

export type Macros = Record<string, unknown>;

const inEnvironment = (name: string, columns = '') =>
  String.raw`\begin{${name}}${columns}#1\end{${name}}`;

/** MathJax commands that Temml lacks, or could only complete with a script. */
export const MATHJAX_MACROS = {
  '\\require': '\\@firstoftwo{}',
  '\\eqref': '\\text{(#1)}',
  '\\ref': '\\text{#1}',
  '\\mbox': '\\text{#1}',
  '\\centernot': '\\not#1',
  '\\displaylines': inEnvironment('gathered'),
  '\\eqalign': inEnvironment('aligned'),
  '\\pmatrix': inEnvironment('pmatrix'),
  '\\cases': inEnvironment('cases'),
  '\\array': inEnvironment('matrix'),
  '\\class': '\\@secondoftwo',
  '\\cssId': '\\@secondoftwo',
  '\\style': '\\@secondoftwo',
  '\\mathtip': '\\@firstoftwo',
  '\\texttip': '\\@firstoftwo',
  '\\hfill': '',
};

const COMMAND = String.raw`(?:\{\s*(\\[a-z]+)\s*\}|(\\[a-z]+))`;
const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ACCENTS = 'sqrt|(?:wide)?(?:hat|tilde)|bar|vec|d?dot|overline|underline';
const OPERATORS = 'max|min|sup|inf|lim|log|ln|exp|sin|cos|tan|det|dim';

const REWRITES: [RegExp, string][] = [
  // Unlike LaTeX, MathJax does not mind whether a command is already defined.
  [
    new RegExp(String.raw`\\(?:re)?newcommand\s*${COMMAND}`, 'gi'),
    '\\def$1$2{}\\renewcommand{$1$2}',
  ],
  [
    new RegExp(String.raw`\\DeclareMathOperator(\*?)\s*${COMMAND}\s*(${GROUP})`, 'gi'),
    '\\def$2$3{\\operatorname$1$4}',
  ],
  // A command needs no braces around it to be a superscript or a subscript.
  [
    new RegExp(
      String.raw`(?<!\\)([_^])\s*(\\(?:${ACCENTS})(?![a-zA-Z])\s*(?:\[[^[\]]*\])?(?:${GROUP}|\\[a-zA-Z]+|\w)|\\(?:${OPERATORS})(?![a-zA-Z]))`,
      'g',
    ),
    '$1{$2}',
  ],
  [/\\begin\{eqnarray\*?\}/g, '\\begin{darray}{rcl}'],
  [/\\end\{eqnarray\*?\}/g, '\\end{darray}'],
  [/(\\(?:begin|end)\{)flalign/g, '$1align'],
  [/\\(?:center)?not\s*(?:\\implies|\{\\implies\})/g, '\\;\\nRightarrow\\;'],
  [/\\(?:center)?not\s*(?:\\impliedby|\{\\impliedby\})/g, '\\;\\nLeftarrow\\;'],
  [/\\(?:center)?not\s*(?:\\iff|\{\\iff\})/g, '\\;\\nLeftrightarrow\\;'],
  [/\\bbox\s*\[[^[\]]*\bborder\b[^[\]]*\]/g, '\\boxed'],
  [/\\bbox\b(?:\s*\[[^[\]]*\])?/g, ''],
];

export const fromMathJax = (tex: string): string =>
  REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), tex);

/** Reads the option `macros`. A name may be given with or without its backslash, as MathJax has it. */
export function readMacros(option: PageOptions['macros'] = {}): Macros {
  if (typeof option !== 'string') {
    const macros = Object.entries(option);
    return Object.fromEntries(
      macros.map(([name, tex]) => [name.replace(/^(?=[a-z])/i, '\\'), fromMathJax(tex)]),
    );
  }
  try {
    return temml().definePreamble(fromMathJax(option), { macros: { ...MATHJAX_MACROS } });
  } catch (error) {
    throw new OptionError(`-macros cannot be read: ${(error as Error).message.trim()}`);
  }
}
