import * as fc from 'fast-check';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { findMarks } from '../../src/core/marks.ts';
import { startOf } from '../../src/core/position.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';
import { parseAttributes } from '../../src/markdown/fence-attributes.ts';
import { fenceOfMark } from '../../src/markdown/fence-marks.ts';
import { treeFence } from '../../src/features/tree/fence.ts';
import { tempFolder } from '../support/files.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { brief, SAVED_AS } from '../support/problems.ts';
import { CACHE_YAML, fence, indent } from '../support/trees.ts';

function attributesOf(text) {
  const report = new Report();
  const { entries } = parseAttributes(text, startOf('page'), ['id', 'indentWidth'], report);
  return {
    values: Object.fromEntries(entries.map(({ key, value }) => [key, value.value])),
    problems: report.diagnostics.map(brief),
  };
}

describe('attributes', () => {
  test.each([
    ['{id="a b" INDENTWIDTH=20}', { id: 'a b', indentWidth: '20' }],
    [" id = 'a', flag ", { id: 'a', flag: 'true' }],
    ['{ id=“a” }', { id: 'a' }],
    ['id="a \\"b\\" {c}"', { id: 'a "b" {c}' }],
  ])('%s', (text, values) => {
    expect(attributesOf(text)).toEqual({ values, problems: [] });
  });

  test.each([
    ['id="a', '1:4 error invalid-attribute'],
    ['id:"a"', '1:1 error invalid-attribute'],
    ['a "b"', '1:3 error invalid-attribute'],
  ])('%s is refused', (text, problem) => {
    expect(attributesOf(text).problems).toEqual([problem]);
  });

  test('any text is read to its end or refused once, long runs too', async () => {
    const parts = fc.constantFrom('a', '=', '"', "'", '“', '\\', '{', '}', ',', ' ', '\ud800');
    await fc.assert(
      fc.property(fc.string({ unit: parts }), (text) => attributesOf(text).problems.length <= 1),
    );
    for (const unit of ['a ', '"', 'a="', '{', '\\', ' ']) {
      expect(attributesOf(`a${unit.repeat(50_000)}`).problems.length).toBeLessThan(2);
    }
  });
});

async function compileOn(processor, body, files = {}, prepare = undefined) {
  const site = createDocs(
    { 'guides/page.md': page('Page', body), ...files },
    { routing: { base: '/docs' } },
  );
  prepare?.(site);
  const [mark] = findMarks(await site.compile('guides/page.md', processor));
  const found = mark && fenceOfMark(mark, `${DOCS}/guides/page.md`);
  expect(site.pages.read(`${DOCS}/guides/page.md`).fences([treeFence])).toEqual(
    found ? [found] : [],
  );
  const report = new Report();
  const project = { ...site.projectFor(`${DOCS}/guides/page.md`), kinds: [treeFence] };
  const output = found && (await compileFence(found, project, report));
  return { output, problems: report.diagnostics.map(brief) };
}

describe.each(['satteri', 'unified'])('on %s', (processor) => {
  const compile = (...args) => compileOn(processor, ...args);
  const broken = CACHE_YAML.replace('rootQuestion: shared', 'rootQuestion: shard');

  test.each([
    ['at the top', (text) => text, '8:15'],
    ['indented', (text) => `Text\n\n${indent(text, '  ')}`, '10:17'],
    ['in a list', (text) => `1. Item\n\n${indent(text, '   ')}`, '10:18'],
    ['in a quote', (text) => indent(text, '> '), '8:17'],
    ['with CRLF', (text) => `Text\r\n\r\n${text.replaceAll('\n', '\r\n')}`, '10:15'],
  ])('an error in a fence %s has its true place', async (_, place, at) => {
    const { problems } = await compile(place(fence('decision-tree', broken)));
    expect(problems).toEqual([`${at} error dangling-reference`]);
  });

  test('attributes may touch the language, and text cannot end a marker', async () => {
    const text = CACHE_YAML.replace('value: Unsure', 'value: "--> </pre><!-- $& <script>"');
    const { output } = await compile(fence('Decision-Tree{indentwidth="12" url=false}', text));
    expect(output).toMatchObject({
      model: { indentWidth: 12 },
      props: { url: false },
      source: text.trimEnd(),
    });
  });

  test('other languages, and fences shown inside another, are left alone', async () => {
    const body = `${fence('decision-trees', CACHE_YAML)}\n\`\`\`\`md\n${fence('decision-tree', CACHE_YAML)}\`\`\`\``;
    expect(await compile(body)).toEqual({ output: undefined, problems: [] });
  });
});

describe('src', () => {
  const compile = (...args) => compileOn('satteri', ...args);
  const accented = CACHE_YAML.replace('Unsure', 'Peut-être');

  test.each(Object.keys(SAVED_AS))('a file saved %s gives the same tree', async (form) => {
    const files = { 'guides/clean.yaml': accented, 'guides/saved.yaml': SAVED_AS[form](accented) };
    const clean = await compile(fence('decision-tree src=clean.yaml'), files);
    const saved = await compile(fence('decision-tree src=".\\saved.yaml"'), files);
    expect(clean.output.model.nodes).toHaveLength(5);
    expect([saved.output.model, saved.problems]).toEqual([clean.output.model, []]);
  });

  test.each([
    ['src=missing.yaml', '', '5:22 error missing-file'],
    ['src=../../../../../x.yaml', '', '5:22 error outside-project'],
    ['src=link.yaml', '', '5:22 error outside-project'],
    ['src=../a.yaml', 'id: x\n', '5:22 error ambiguous-source'],
    ['src=../latin.yaml', '', '1:8 error encoding'],
    ['src=../blank.yaml', '', '1:1 warning empty-fence'],
    ['id=other', CACHE_YAML, '5:21 warning id-mismatch'],
    ['veiw=map', CACHE_YAML, '5:18 warning unknown-field'],
    ['url=no', CACHE_YAML, '5:22 error invalid-value'],
  ])('%s', async (attributes, text, problem) => {
    const outside = join(tempFolder({ 'x.yaml': CACHE_YAML }), 'x.yaml');
    const files = {
      'a.yaml': CACHE_YAML,
      'blank.yaml': '\n',
      'latin.yaml': Buffer.from('id: café', 'latin1'),
    };
    const addLink = ({ root }) => symlinkSync(outside, join(root, DOCS, 'guides/link.yaml'));
    expect(
      (await compile(fence(`decision-tree ${attributes}`, text), files, addLink)).problems,
    ).toEqual([problem]);
  });

  test('a link to a page’s file becomes its URL', async () => {
    const text = CACHE_YAML.replace('link: /plain/', 'link: ../Set%20up.md#top').replace(
      '(/plain/)',
      '(./gone.md)',
    );
    const { output, problems } = await compile(fence('decision-tree', text), {
      'Set up.md': page('Set up'),
    });
    expect(output.model.nodes.find(({ id }) => id === 'forever').link.href).toBe(
      '/docs/set-up/#top',
    );
    expect(problems).toEqual(['40:24 warning missing-page']);
  });
});
