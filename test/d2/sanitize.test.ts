import * as fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { toFile, toInline, withLinks } from '../../src/features/d2/svg/drawing.ts';
import { sanitize } from '../../src/features/d2/svg/sanitize.ts';

const clean = (body) =>
  withLinks(
    sanitize(
      `<svg viewBox="0 0 9 9"><svg>${body}</svg></svg>`,
      'own',
      () => 'data:image/png;base64,',
    ),
    (href) => href,
  );
const label = (html) => `<foreignObject><div>${html}</div></foreignObject>`;
const { DOMParser } = new JSDOM().window;

test('styles reach only the drawing, and those that match nothing are dropped', () => {
  const { css, darkCss } = clean(`<g class="shape"/><style><![CDATA[
    .shape, .unused, ~ p { fill: url(#a); animation: spin 1s; font-family: "face" }
    @keyframes spin { from { opacity: 0 } }
    @import "other.css";
    @font-face { font-family: face; src: url(/font.woff) }
    @media screen and (prefers-color-scheme:dark) { .shape { fill: red } }
  ]]></style>`);
  expect(css).toBe(
    '@keyframes own-1{from{opacity:0}}@font-face{font-family:own-2}' +
      '.own .shape{fill:url(#own-0);animation:own-1 1s;font-family:"own-2"}',
  );
  expect(darkCss).toBe('own-dark .own .shape{fill:red}');
});

test('an id is renamed with what refers to it, and is given once', () => {
  const { body } = clean(`<marker id="m"/><marker id="m"/><path marker-end="url('#m')"/>`);
  expect(body).toContain(
    '<marker id="own-0"></marker><marker></marker><path marker-end="url(#own-0)">',
  );
});

test('a link with no text is named by its URL', () => {
  const { body } = clean('<a href="/a/"><rect/></a><a href="/b/"><text>B</text></a>');
  expect(body.match(/<a [^>]*>/g)).toEqual(['<a href="/a/" aria-label="/a/">', '<a href="/b/">']);
});

test.each([
  ['<font color="red">kept</font>', 'kept', '<font'],
  ['<style>p { color: red }</style>', '', '<style'],
  ['<td>kept</td>', 'kept', '<td'],
  ['<a href=" java&#9;script:x">kept</a>', '<a>kept</a>', ' java\tscript:x'],
  ['<p style="color: red; background: url(/a.png)"/>', '<p style="color:red"></p>', 'url(/a.png)'],
  ['<p style="background: \\75rl(/a.png)"/>', '<p></p>', '\\75rl(/a.png)'],
  ['<img src="file:///a.png" alt="A (b)"/>', '<img alt="A (b)"/>', 'file:///a.png'],
])('in a label, %s becomes %j', (html, kept, removed) => {
  const drawing = clean(label(html));
  expect(/xhtml">(.*)<\/div>/s.exec(drawing.body)[1]).toBe(kept);
  expect(drawing.removed).toEqual([removed]);
});

test('nesting past the limit is cut off', () => {
  const { body, removed } = clean(label('<b>'.repeat(20_000)));
  expect(removed).toEqual(['<b']);
  expect(body.length).toBeLessThan(2000);
});

// prettier-ignore
const PIECES = [
  '<script>', '</script>', '<style>', '</style>', '<title>', '</title>', '<svg>', '</svg>', '<g ', '<a ', '</a>',
  '<foreignObject>', '</foreignObject>', '<div>', '</div>', '<p>', '<li>', '<b>', '<table>', '<td>', '<img ',
  '<use ', ' xlink:href="javascript:x"', '<iframe ', '<math>', '<![CDATA[', ']]>', '<!--', '-->', ' onerror="x"', ' ONLOAD=x', ' href="javascript:x"',
  ' href="/ok"', ' style="', ' class="', ' fill="', 'url(/x)', '*{color:', '"', "'", '>', '/>', '&lt;', '&', '\0', '}', 'x',
];

test('no markup gives a script, a handler or a way out, as a file or in a page', async () => {
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }), (pieces) => {
      const drawing = clean(pieces.join(''));
      const html = `<figure><svg>${toInline(drawing).markup}</svg></figure><hr>`;
      const page = new DOMParser().parseFromString(html, 'text/html');
      const file = new DOMParser().parseFromString(toFile(drawing, 'dark'), 'image/svg+xml');
      expect([...page.body.children].map(({ localName }) => localName)).toEqual(['figure', 'hr']);
      for (const element of [page, file].flatMap((each) => [...each.querySelectorAll('*')])) {
        expect(element.localName).not.toMatch(/script|iframe|math|parsererror/);
        for (const { name, value } of element.attributes) {
          expect(`${name}=${value}`).not.toMatch(/^on|href=javascript|^(style|fill)=.*url\(\//i);
        }
      }
    }),
  );
});
