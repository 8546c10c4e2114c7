import { expect, test } from 'vitest';
import check from '../../src/cli/check.ts';
import walk from '../../src/cli/walk.ts';
import { parseSelector } from '../../src/features/selector/index.ts';
import { run, workIn } from '../support/cli.ts';
import { INSTALL_YAML, PICKER_YAML, selectorFence } from '../support/selectors.ts';

const FILES = {
  'a.selector.yaml': INSTALL_YAML,
  'a.md': selectorFence(INSTALL_YAML),
  'a.json': JSON.stringify(parseSelector(INSTALL_YAML)),
};

test.each(Object.keys(FILES))('walking %s gives the filled-in results', async (file) => {
  workIn(FILES);
  const given = 'os=windows,gpu=cuda,extras=audio,plots,name=shop';
  const { status, out } = await run(walk, file, '--answers', given, '--json');
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    selector: 'install',
    answers: { os: 'windows', gpu: 'cuda', extras: ['plots', 'audio'], name: 'shop' },
    results: [
      { body: '```sh\nkettle new shop --compute cu12 --with=plots,audio\n```' },
      { body: 'Install the café’s driver first.' },
    ],
  });
});

test('without answers it prints the defaults, with control characters made harmless', async () => {
  workIn({ 'a.selector.yaml': INSTALL_YAML.replace('CPU only', '{ insert: "\\e[31m" }') });
  const { out } = await run(walk, 'a.selector.yaml');
  expect(out).toContain('Your system: os=linux (others: macos, windows)');
  expect(out).toContain('kettle new my-app --compute \\u001b[31m --with=\n');
});

test.each([
  ['os=macos,gpu=cuda', 'It requires Linux or Windows (Your system).'],
  ['os=linx', 'Did you mean "linux"?'],
  ['oss=linux', 'Did you mean "os"?'],
  ['os=linux,os=macos', 'only one answer'],
  ['linux', 'Write question=answer.'],
  ['name=Not valid', 'does not match'],
])('the answers %s are refused', async (given, message) => {
  workIn(FILES);
  const { status, out, err } = await run(walk, 'a.selector.yaml', '--answers', given);
  expect([status > 0, out]).toEqual([true, '']);
  expect(err).toContain(message);
});

test('a walk waits for a required answer, fills nested inserts, and keeps an exclusive answer alone', async () => {
  workIn({ 'a.selector.yaml': PICKER_YAML });
  const walked = (...options) => run(walk, 'a.selector.yaml', ...options);
  expect((await walked()).out).toMatch(/\n\nWaiting for your answer to: tools\n?$/);
  expect(JSON.parse((await walked('--json')).out)).toMatchObject({
    waitingFor: ['tools'],
    results: [],
  });
  expect((await walked('--answers', 'release=1.0,tools=lid,spout')).out).toContain(
    'get cu118 cuda=1.0 [lid=1.0 spout]\n\nSlow.',
  );
  expect((await walked('--answers', 'tools=lid,none')).err).toContain('cannot be combined');
});

test('questions need no results in a file of their own, or in a fence that applies to its page', async () => {
  const yaml = INSTALL_YAML.replace(/results:[^]*/, '');
  const page = (attributes) => `---\ntitle: A\n---\n${selectorFence(yaml, attributes)}`;
  workIn({
    'package.json': '{}',
    'src/content/docs/shared.selector.yaml': yaml,
    'src/content/docs/page.md': page('applyTo="page"'),
    'src/content/docs/plain.md': page(''),
  });
  const { problems } = JSON.parse((await run(check, '--format', 'json')).out);
  expect(problems).toMatchObject([{ code: 'missing-field', file: 'src/content/docs/plain.md' }]);
});

test('check finds a broken wikilink in a result, but not in its code', async () => {
  const yaml = INSTALL_YAML.replace('kettle new', '[[ -f x ]] &&').replace('driver', '[[missing]]');
  workIn({
    'package.json': '{}',
    'src/content/docs/a.md': `---\ntitle: A\n---\n${selectorFence(yaml)}`,
  });
  const { problems } = JSON.parse((await run(check, '--format', 'json')).out);
  expect(problems).toMatchObject([{ code: 'missing-page', line: 33 }]);
});
