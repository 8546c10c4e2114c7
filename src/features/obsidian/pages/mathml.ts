import { inertText } from './html.ts';
import { temml } from './libraries.ts';
import { fromMathJax, MATHJAX_MACROS, type Macros } from './mathjax.ts';

const DEFINES_MACROS = /\\(?:(?:re)?newcommand|def|let)(?![a-z])/i;

/** A content security policy may forbid `style` attributes, so Temml's styles become classes. */
const CLASSES: [declaration: RegExp, name: string][] = [
  [/^padding(?:-left)?:0[a-z]*$/, 'pl-0'],
  [/^padding(?:-right)?:0[a-z]*$/, 'pr-0'],
  [/^padding(?:-top)?:0[a-z]*$/, 'py-0'],
  [/^padding-left:1em/, 'pl-1'],
  [/^padding:(?:3pt|0\.3em)/, 'padded'],
  [/^width:100%/, 'full'],
  [/^width:50%/, 'half'],
  [/^border:/, 'border'],
  [/^border-top:/, 'border-t'],
  [/^border-bottom:/, 'border-b'],
  [/^border-left:/, 'border-l'],
  [/^border-right:/, 'border-r'],
  [/^border-.*dashed/, 'dashed'],
  [/^margin-left:-0\.[0-2]\d*em/, 'back-thin'],
  [/^margin-left:-0\.[3-7]\d*em/, 'back-half'],
  [/^margin-left:-(?:0\.[89]|[1-9])[\d.]*em/, 'back-full'],
  [/^font-weight:bold/, 'bold'],
  [/^font-style:italic/, 'italic'],
  [/^text-align:left/, 'left'],
  [/^math-depth:0/, 'depth-0'],
  [/^position:absolute/, 'absolute'],
  [/^position:relative/, 'relative'],
  [/^transform:scaleX\(-1/, 'mirrored'],
];

/**
 * Typesets TeX as one line of MathML that can stand in Markdown. Macros that the formula defines
 * are added to `macros`. Throws if the formula is invalid.
 */
export function toMathml(written: string, display: boolean, macros: Macros) {
  let tex = fromMathJax(written);
  // Browsers only break lines between the rows of a table.
  if (display && tex.includes('\\\\') && !/\\(?:begin|substack|displaylines)\b/.test(tex)) {
    tex = `\\begin{gather*}${tex}\n\\end{gather*}`;
  }
  const options = () => ({
    macros: { ...MATHJAX_MACROS, ...macros },
    maxSize: [50, 600] as [number, number],
  });
  const render = (displayMode: boolean) =>
    temml().renderToString(tex, {
      ...options(),
      displayMode,
      throwOnError: true,
      wrap: displayMode ? 'none' : 'tex',
    });
  // MathJax also allows these environments between single dollar signs.
  const mathml = render(display || /\\begin\{(?:align|gather|equation)\*?\}/.test(tex));
  if (DEFINES_MACROS.test(tex)) Object.assign(macros, temml().definePreamble(tex, options()));
  // Copies and excerpts need the source. Temml's own annotation would keep a formula from wrapping.
  const source = written
    .replace(/(\\.)|%.*/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  // Markdown must find no syntax in the text, and no end of a line or a table's cell in the tags.
  return mathml
    .replace(/(?<=>)[^<]+/g, (text) =>
      text.replace(/(&#?\w+;)|[^&]+/g, (piece, entity?: string) => entity ?? inertText(piece)),
    )
    .replace(/<[^>]* style=[^>]*>/g, withoutStyle)
    .replace(/[|\n]/g, inertText)
    .replace('<math', () => `<math alttext="${inertText(source)}"`);
}

function withoutStyle(tag: string): string {
  const declarations = [...tag.matchAll(/ style="([^"]*)"/g)].flatMap(([, style = '']) =>
    style.split(';').map((each) => each.replace(': ', ':')),
  );
  const classes = CLASSES.filter(([pattern]) => declarations.some((each) => pattern.test(each)))
    .map(([, name]) => `wf-math-${name}`)
    .concat(/ class="([^"]*)"/.exec(tag)?.[1] ?? []);
  const color = declarations.find((each) => /^color:#?\w+$/.test(each))?.slice('color:'.length);
  const attributes =
    (classes.length > 0 ? ` class="${classes.join(' ')}"` : '') +
    (color ? ` mathcolor="${color}"` : '');
  return tag.replace(/ (?:style|class)="[^"]*"/g, '').replace(/\/?>$/, (end) => attributes + end);
}
