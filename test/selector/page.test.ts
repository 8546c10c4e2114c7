import { unified } from '@astrojs/markdown-remark';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import remarkDirective from 'remark-directive';
import { describe, expect, test } from 'vitest';
import check from '../../src/cli/check.ts';
import walk from '../../src/cli/walk.ts';
import { applyPatches } from '../../src/core/apply-patches.ts';
import { Report } from '../../src/core/diagnostic.ts';
import { findMarks, removeMarks } from '../../src/core/marks.ts';
import { backlinksOf } from '../../src/features/links/backlinks.ts';
import { previewsOf } from '../../src/features/previews/previews.ts';
import { SELECTOR_LABELS } from '../../src/features/selector/labels.ts';
import { unmaskAfterPlugins } from '../../src/features/selector/page/highlighting.ts';
import { withSlots } from '../../src/features/selector/page/placeholders-html.ts';
import { withSections } from '../../src/features/selector/page/sections-html.ts';
import { isShown, valuesThatShow } from '../../src/features/selector/page/sections.ts';
import { escapeBraces } from '../../src/features/selector/page/syntax.ts';
import { resolveValues } from '../../src/features/selector/select.ts';
import { addToProcessor } from '../../src/markdown/processors.ts';
import { markdownPasses } from '../../src/site/markdown-passes.ts';
import { resolveMarks } from '../../src/site/resolve-marks.ts';
import { wordingOf } from '../../src/site/summary.ts';
import { copyAt } from '../agents/support.ts';
import { run, workIn } from '../support/cli.ts';
import { PAGE_SELECTOR, QUESTIONS } from '../support/following-page.ts';
import { createDocs, createProcessor, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { brief, SAVED_AS } from '../support/problems.ts';

/** Renders a page whose body starts on line 4, below its selector. Other fences are left out. */
async function render(body, { name = 'satteri', top = PAGE_SELECTOR, ...more } = {}) {
  const { questions = QUESTIONS, syntaxHighlight = false, directive = true } = more;
  const text = `${top}\n\n${body}`;
  const docs = createDocs({ 'a.md': text, 'b.md': page('B'), 'setup.selector.yaml': questions });
  const processor =
    name === 'satteri'
      ? createProcessor(name, { directive })
      : unified({ remarkPlugins: directive ? [remarkDirective] : [] });
  addToProcessor(processor, markdownPasses(docs.site));
  unmaskAfterPlugins(processor);
  const file = `${DOCS}/a.md`;
  const renderer = await processor.createRenderer({ syntaxHighlight });
  const fileURL = pathToFileURL(join(docs.root, file));
  const { code } = await renderer.render(text, { fileURL, frontmatter: {} });
  const report = new Report();
  const chunks = applyPatches(
    code,
    await resolveMarks(docs.site, findMarks(code), { file, report }),
  );
  const { model, props } = chunks.find(({ patch }) => patch?.wrapsContent)?.patch ?? {};
  const content = chunks.filter((chunk) => typeof chunk === 'string').join('');
  const html = model
    ? withSections(
        withSlots(content, model, props.sections),
        model,
        props.sections,
        SELECTOR_LABELS,
      )
    : content;
  const { diagnostics } = report;
  return {
    docs,
    code,
    html,
    model,
    ...props,
    diagnostics,
    problems: diagnostics.map(brief).sort(),
  };
}

/** HTML with each slot as `[value]`, and without the attributes that only the browser reads. */
const plain = (html) =>
  html
    .replace(/<span data-page-slot[^>]*>([^<]*)<\/span>/g, '[$1]')
    .replace(/ (class|data-(when|slots|page-slot))="[^"]*"| data-pagefind-ignore/g, '')
    .replaceAll('\n', '');

describe.each(['satteri', 'unified'])('with %s', (name) => {
  test('the defaults fill prose, code, tables and links, and other braces stay', async () => {
    const { html, problems } = await render(
      'Use *{{my-app}}* and `{{ gpu.wheel }}`, not {{range .items}} or {{other}}. See [[b]] on {{os}}.\n\n| {{os}} |\n|-|\n\n[Get](/{{os}}.zip "For {{os}}")',
      { name },
    );
    expect(plain(html)).toContain(
      'Use <em>[demo]</em> and <code>[cpu]</code>, not {{range .items}} or {{other}}. See <a href="/b/">b</a> on [linux].',
    );
    expect(plain(html)).toContain('<th>[linux]</th>');
    expect(plain(html)).toContain('<a href="/linux.zip" title="For linux">');
    expect(problems).toEqual([]);
  });

  test('a command is highlighted as it would be with the values written out', async () => {
    const block = async (code) =>
      render(`\`\`\`sh\n${code} create --here\n\`\`\``, { name, syntaxHighlight: 'shiki' });
    const [filled, written] = [await block('{{my-app}} {{no}}'), await block('demo xxx')];
    expect(plain(filled.html)).toBe(
      plain(written.html).replace('demo', '[demo]').replace('xxx', '{{no}}'),
    );
    expect(removeMarks(filled.code)).toContain('{{my-app}}');
  });

  test('escaped braces stay', async () => {
    const { html } = await render('{{os}}: [[b]] writes \\{\\{os}} for {{os}}.', { name });
    expect(plain(html)).toBe('<p>[linux]: <a href="/b/">b</a> writes {{os}} for [linux].</p>');
  });

  test('sections nest, start with their condition, and have the values of their readers', async () => {
    const { html, problems } = await render(
      '::::unless{os="linux" gpu="none"}\nOn {{os}}.\n\n:::when{gpu="cuda"}\n{{gpu.wheel}}\n:::\n::::\n\nA :when[[[b]] *c*]{os="linux, macos"}.',
      { name },
    );
    expect(plain(html)).toBe(
      '<div hidden="until-found"><p>For anything but Linux (System), or anything but none (GPU):</p><p>On [linux].</p>' +
        '<div hidden="until-found"><p>For cuda (GPU):</p><p>[cu118]</p></div></div>' +
        '<p>A <span><span>(For Linux or macOS (System): </span><a href="/b/">b</a> <em>c</em><span>)</span></span>.</p>',
    );
    expect(problems).toEqual([]);
  });

  test('a list item is marked if it holds nothing but sections', async () => {
    const { html } = await render(
      '1. :::when{os="macos"}\n   A\n   :::\n2. B :when[b]{os="macos"}\n3. :when[C]{os="macos"} :when[D]{os="windows"}\n4. ![](/e.png) :when[e]{os="macos"}',
      { name },
    );
    expect(html.match(/<li[^>]*>/g)).toEqual([
      '<li data-when-item>',
      '<li>',
      '<li data-when-item>',
      '<li>',
    ]);
  });

  test.each([
    ['no selector', 'Text.'],
    ['a selector as an example', `\`\`\`\`md\n${PAGE_SELECTOR}\n\`\`\`\``],
  ])('a page with %s does not change', async (_, top) => {
    const body = '\\{\\{os}} {{os}}\n\n:::when{os="macos"}\nA\n:::\n\n```sh\n{{os}}\n```';
    const { code, problems } = await render(body, { name, top });
    const processor =
      name === 'satteri' ? createProcessor(name) : unified({ remarkPlugins: [remarkDirective] });
    const renderer = await processor.createRenderer({ syntaxHighlight: false });
    expect(code).toBe((await renderer.render(`${top}\n\n${body}`)).code);
    expect(problems).toEqual([]);
  });

  test('without directives, each section is a warning', async () => {
    const body = ':::when{os="macos"}\nA :unless[b]{os="linux"}\n:::';
    expect((await render(body, { name, directive: false })).problems).toEqual([
      '4:1 warning unparsed-container',
      '5:3 warning unparsed-container',
    ]);
  });
});

test('an element with data-no-fill keeps its braces, without a warning', async () => {
  const { html, problems } = await render(
    '<div data-no-fill>\n\n## {{os}}\n\n`{{os}}`\n\n</div>\n\n{{os}}',
  );
  expect(plain(html)).toContain('<code>{{os}}</code></p></div><p>[linux]</p>');
  expect(problems).toEqual([]);
});

test('a typed value reaches no address and no code, and a default stays text', async () => {
  const { html, problems } = await render(
    '[a](https://example.com/{{my-app}}) <b onclick="{{my-app}}" title="{{my-app}}">{{my-app}}</b>\n\n<script>{{my-app}}</script>',
    { questions: QUESTIONS.replace('default: demo', () => `default: '"><i>$&{{os}}'`) },
  );
  const value = '&quot;&gt;&lt;i&gt;$&amp;{{os}}';
  expect(plain(html)).toBe(
    `<p><a>a</a> <b onclick="{{my-app}}" title="${value}">[${value}]</b></p><script>{{my-app}}</script>`,
  );
  expect(problems).toEqual(['4:25 warning typed-value-in-link']);
});

test.each([
  [':::when{sos="linux"}\nA\n:::', '4:9 error dangling-reference', 'Did you mean "os"?'],
  ['A :when[b]{os="linux,widows"}', '4:15 error dangling-reference', 'Did you mean "windows"?'],
  [':::when{my-app="a"}\nA\n:::', '4:9 error invalid-condition', 'has answers'],
  [':::when{os="linux" os="macos"}\nA\n:::', '4:20 error invalid-condition', 'nest'],
  [':::when\nA\n:::', '4:1 error invalid-condition', 'Name a question'],
  [':::when{os="macos" gpu="cuda"}\nA :when[b]{os="macos"}\n:::', '4:1 warning never-shown', ''],
  [':::when{os="macos"}\nA :unless[b]{os="macos"}\n:::', '5:3 warning never-shown', 'around'],
  [':::when{os="macos"}\nA', '4:1 error unclosed-container', ':::'],
  [':::when{os="macos"}\n:::note\nA\n:::\nB\n:::', '4:1 error container-closed-early', '::::'],
  ['::when[A]{os="macos"}', '4:1 error invalid-section', ':when[words]'],
  ['## A :when[b]{os="macos"}', '4:6 error invalid-section', 'block'],
  [
    '::::checklist{id="c"}\n- [ ] A :when[b]{os="macos"}\n::::',
    '5:9 error invalid-section',
    'whole',
  ],
  [PAGE_SELECTOR, '4:1 error misplaced-selector', 'Move'],
  ['## On {{os}}', '4:7 warning unfilled-placeholder', 'Reword'],
  ['```hierarchy\n- a\n  - b {{os}}\n```', '6:7 warning unfilled-placeholder', 'Reword'],
  [
    '::::decision-tree{id="t" view="svg"}\n## On {{os}}?\n- [Yes](#end)\n## End\n::::',
    '5:7 warning unfilled-placeholder',
    'Reword',
  ],
  ['<svg><text>{{os}}</text></svg>', '4:12 warning unfilled-placeholder', 'Reword'],
  ['```sh\ncd {{myapp}}\n```', '5:4 warning unknown-placeholder', '{{my-app}}'],
])('%j gives %s', async (body, problem, hint) => {
  const { problems, diagnostics } = await render(body);
  expect(problems).toEqual([problem]);
  expect(diagnostics[0].hint).toContain(hint);
});

test('sections beside a selector without applyTo are a warning', async () => {
  const top = `\`\`\`selector\n${QUESTIONS}results: [{ body: A }]\n\`\`\``;
  const { html, problems } = await render('{{os}} :when[A]{os="macos"}', { top });
  expect(problems).toEqual(['14:8 warning no-page-selector']);
  expect(html).toContain('{{os}}');
});

test.each([
  [
    '::::decision-tree{id="t"}\n## Listed?\nRun `ls {{my-app}}`.\n- [Yes](#end)\n## End\n::::',
    '16:9',
  ],
  ['```checklist id="c"\n- [ ] {{other}} on {{os}}\n```', '15:20'],
  ['Write `{{os}}` in a result.\n\n```checklist id="c"\n- [ ] {{other}}\n```', undefined],
])('%j beside a selector without applyTo is warned of at %s', async (body, position) => {
  const top = `\`\`\`selector\n${QUESTIONS}results: [{ body: A }]\n\`\`\``;
  const { problems } = await render(body, { top });
  expect(problems).toEqual(position ? [`${position} warning no-page-selector`] : []);
});

describe('the answers that show a section', () => {
  const MORE = `${QUESTIONS}  extras: { text: Extras, multiple: true, answers: [a, b] }
  plan: { text: Plan, required: true, answers: [free, paid] }\n`;

  test.each([
    [':when[A]{gpu="cuda"}', { os: ['windows'] }, { gpu: ['cuda'] }],
    [':when[A]{gpu="cuda"}', { os: ['macos'] }, { os: ['linux'], gpu: ['cuda'] }],
    [':when[A]{extras="b"}', { extras: ['a'] }, { extras: ['a', 'b'] }],
    [':unless[A]{plan="free"}', {}, { plan: ['paid'] }],
  ])('%s changes %j only by %j', async (body, given, changed) => {
    const { model, sections } = await render(body, { questions: MORE });
    const values = resolveValues(model, new Map(Object.entries(given)));
    expect(isShown(sections[0], model, values)).toBe(false);
    expect(valuesThatShow(sections[0], model, values)).toEqual(
      new Map([...values, ...Object.entries(changed)]),
    );
  });
});

describe('MDX', () => {
  test('has the double braces of its prose escaped, and no others', () => {
    const others =
      '<A b={{c}} d={{ e: 1 }} /> `{{os}}` {"{{os}}"}\n\nexport const a = "{{os}}";\n\n```\n{{os}}\n```';
    const top = `---\ntitle: "{{os}}"\n---\n${PAGE_SELECTOR}\n\n`;
    expect(escapeBraces(`${top}{{my-app}}\n\nÄ😀 {{range .a}} ${others}`, {})).toBe(
      `${top}\\{\\{my-app\\}}\n\nÄ😀 \\{\\{range .a\\}} ${others}`,
    );
  });

  test('stays as it is where the selector is only an example', () => {
    const text = `\`\`\`\`md\n${PAGE_SELECTOR}\n\`\`\`\`\n\n{{a}}`;
    expect(escapeBraces(text, {})).toBe(text);
  });
});

const STEPS = `Create {{my-app}} in :when[PowerShell]{os="windows"}:unless[a shell]{os="windows"}, as [[b]] says.

${PAGE_SELECTOR}

1. One
2. :::when{os="macos"}
   Two
   :::
3. Install \`{{gpu.wheel}}\`

:::when{os="windows"}
## Driver

Restart :unless[after reading [[c]]]{gpu="none"}.
:::

Done.`;

describe.each(['a.md', 'a.mdx'])('%s', (name) => {
  const files = (text = page('A', STEPS)) => ({
    [name]: text,
    'b.md': page('B'),
    'c.md': page('C'),
    'setup.selector.yaml': QUESTIONS,
  });

  test.each(['with CRLF', 'with a BOM'])(
    'is printed by walk as one reader sees it, %s',
    async (how) => {
      workIn(files(SAVED_AS[how](page('A', STEPS))));
      const { out, err } = await run(walk, name, '--answers', 'os=windows,gpu=cuda,my-app=$&x');
      expect(err).toBe('');
      expect(out).toBe(`# A

Create $&x in PowerShell, as [[b]] says.

System: os=windows (others: linux, macos)
GPU: gpu=cuda (others: none)
Name: my-app=$&x

1. One
2. Install \`cu118\`

## Driver

Restart after reading [[c]].

Done.
`);
      const json = JSON.parse((await run(walk, name, '--json')).out);
      expect(json.answers.os).toBe('linux');
      expect(json.page).toMatch(/Create demo in a shell,[^]*`cpu`\n\nDone\.$/);
    },
  );

  test('is checked without a build, at the positions that its author sees', async () => {
    workIn(
      files(
        `---\ntitle: On {{os}}\n---\n${PAGE_SELECTOR}\n\n{{my-app}} :when[a]{os="mac"} {{os}} [[lost]]`,
      ),
    );
    const { problems } = JSON.parse((await run(check, '--format', 'json')).out);
    expect(problems.map(brief)).toEqual([
      '2:1 warning unfilled-placeholder',
      '7:24 error dangling-reference',
      '7:38 warning missing-page',
    ]);
  });

  test('has the headings of its trees filled in a preview', async () => {
    const tree = '::::decision-tree\n## On {{os}}?\n- [Yes](#done)\n## Done\n::::';
    const { site } = createDocs(files(`---\ntitle: A\n---\n${PAGE_SELECTOR}\n\n${tree}`), {
      options: { previews: true },
    });
    const a = site.pages.pageAt('a');
    const { sections } = previewsOf(site, a, await wordingOf(site, a.file));
    expect(sections[0][1]).toMatch(/^On linux\?$/i);
  });

  test('is quoted by other pages as a new reader sees it', async () => {
    const { site } = createDocs(files(), { options: { previews: true } });
    const a = site.pages.pageAt('a');
    expect(previewsOf(site, a, await wordingOf(site, a.file))).toEqual({
      page: ['A', 'Create demo in a shell, as b says.'],
      sections: [['driver', 'Driver', 'Restart .']],
    });
    const sentences = async (route) =>
      (await backlinksOf(site, route)).map(({ excerpt }) => excerpt.join(''));
    expect(await sentences('b')).toEqual(['Create demo in a shell, as b says.']);
    expect(await sentences('c')).toEqual(['Restart after reading c.']);
  });
});

test('the Markdown copy has every section under its condition, from HTML or from the source', async () => {
  const body = STEPS.replace(PAGE_SELECTOR, '').replace('[[c]]', 'it');
  const { docs, html } = await render(body);
  const mdx = createDocs({
    'a.mdx': page('A', `${PAGE_SELECTOR}\n\n${body}`),
    'b.md': page('B'),
    'setup.selector.yaml': QUESTIONS,
  });
  for (const copy of [
    await copyAt(docs, 'a', { a: `<main>${html}</main>` }),
    await copyAt(mdx, 'a'),
  ]) {
    expect(copy).toContain(
      'Create {{my-app}} in (For Windows (System): PowerShell)(For anything but Windows (System): a shell), as [b](/b/) says.',
    );
    expect(copy).toContain('2. > **For macOS (System):**\n   >\n   > Two');
    expect(copy).toContain(
      '> **For Windows (System):**\n>\n> ## Driver\n>\n> Restart (For anything but none (GPU): after reading it).\n\nDone.',
    );
  }
});

test('Starlight’s table of contents has the setter that components/PageSelector/table-of-contents.ts uses', () => {
  const folder = 'node_modules/@astrojs/starlight/dist/components-internals/TableOfContents';
  const script = readFileSync(new URL(`../../${folder}/starlight-toc.js`, import.meta.url), 'utf8');
  expect(script).toMatch(/set current\(link\)[^]*"aria-current"[^]*define\("starlight-toc"/);
});
