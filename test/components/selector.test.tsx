import { cleanup, render, screen } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import { createSignal } from 'solid-js';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { detectSystem } from '../../src/components/Selector/preferences.ts';
import { Selector } from '../../src/components/entries/Selector.tsx';
import { parseSelector } from '../../src/features/selector/index.ts';
import { INSTALL_YAML, PICKER_YAML } from '../support/selectors.ts';

const REMEMBERED = INSTALL_YAML.replace('detect: os', 'detect: os\n    remember: true');
const SIZES = `id: size
questions:
  nodes: { text: Nodes, input: number, default: 8, min: 1, max: 99 }
  mode: { text: Mode, default: cluster, answers: { single: , cluster: { when: { nodes: { min: 3 } } } } }
  zone: { text: Zone, when: { mode: cluster }, answers: [east] }
results:
  - { when: { mode: cluster }, body: "{{nodes}} in {{zone}}" }
  - { otherwise: true, body: "One node{{zone}}" }
`;

function show(yaml = INSTALL_YAML, props = {}) {
  const selector = parseSelector(yaml);
  return render(() => <Selector selector={selector} {...props} />).container;
}
const click = (name, role = 'radio') => userEvent.click(screen.getByRole(role, { name }));
const chosen = (root = document) =>
  [...root.querySelectorAll('fieldset:not([hidden]) :checked')].map(({ value }) => value);
const result = () =>
  [...document.querySelectorAll('[data-state="shown"] .wf-body')]
    .map((each) => each.textContent)
    .join('');
const announced = () => document.querySelector('[aria-live]').textContent;
const visit = (search) => history.replaceState(null, '', `/${search}`);
async function retype(text) {
  await userEvent.clear(screen.getByRole('textbox'));
  await userEvent.type(screen.getByRole('textbox'), text);
}

beforeEach(() => (visit(''), localStorage.clear(), sessionStorage.clear()));
afterEach(() => (vi.restoreAllMocks(), vi.unstubAllGlobals()));

test('it follows a new selector, and shows the rendered results again when the first returns', async () => {
  const [install, sizes] = [INSTALL_YAML, SIZES].map((yaml) => parseSelector(yaml));
  // As after hydration, the browser has the HTML only while it is in the page.
  const [page, setPage] = createSignal({ parts: ['<b data-slot="os"></b>', 'Driver'] });
  const [selector, setSelector] = createSignal(install);
  render(() => <Selector selector={selector()} page={page()} />);
  await click('Windows');
  setPage(undefined);
  setSelector(sizes);
  expect([chosen(), result()]).toEqual([['cluster', 'east'], '8 in east']);
  await click('single');
  expect([result(), location.search]).toEqual(['One node', expect.stringContaining('size.mode=s')]);
  setSelector(install);
  expect([chosen(), result()]).toEqual([['windows', 'cpu'], 'windows']);
});

test('it follows new labels, a new view and "url", and keeps the answers and the focus', async () => {
  const selector = parseSelector(INSTALL_YAML);
  const [props, setProps] = createSignal({ url: false });
  render(() => <Selector selector={selector} {...props()} />);
  await click('macOS');
  setProps({ url: false, labels: { disabled: 'No {answer}' } });
  expect(screen.getByRole('radio', { description: 'No CUDA 12' }).disabled).toBe(true);
  expect([document.activeElement.value, location.search]).toEqual(['macos', '']);
  setProps({ view: 'wizard' });
  expect(chosen()).toEqual(['macos']);
  await click('Continue', 'button');
  expect([chosen(), location.search]).toEqual([['cpu'], '?install.os=macos']);
});

test('without the integration, a body is drawn as plain Markdown with its placeholders filled', () => {
  const yaml = (body) => INSTALL_YAML.replace(/results:[^]*/, `results: [{ body: "${body}" }]`);
  expect(show(yaml('For **{{ os }}**, {{other}}')).querySelector('strong').textContent).toBe(
    'linux',
  );
  expect(result()).toBe('For linux, {{other}}');
  cleanup();
  show(yaml('[Get it](/{{os}}.zip)'));
  expect([result(), screen.queryByRole('link')]).toEqual(['[Get it](/linux.zip)', null]);
});

test('an answer that becomes unavailable moves, says why, and the reader is told', async () => {
  show(REMEMBERED);
  await click('CUDA 12');
  await click('macOS');
  const message = 'CUDA 12 is not available, so CPU only is now selected.';
  expect(document.querySelector('[data-question="gpu"] [data-part="notice"]').textContent).toBe(
    message,
  );
  expect(announced()).toContain(message);
  const description = 'CUDA 12 requires Linux or Windows (Your system).';
  expect(screen.getByRole('radio', { name: 'CUDA 12', description }).disabled).toBe(true);
  await click('Linux');
  expect(chosen()).toEqual(['linux', 'cpu']);
  expect(screen.queryByText(message)).toBe(null);
});

test('a typed value comes from no URL, and reaches no URL, storage or event', async () => {
  visit('?other=a%20b&install.name=evil');
  const root = show(REMEMBERED);
  const events = [];
  for (const name of ['answer', 'result'])
    root.addEventListener(`wayfinder:${name}`, ({ detail }) => events.push(detail));
  expect(result()).toContain('new my-app');
  await retype('secret');
  await vi.waitFor(() => expect(events).not.toEqual([]), 5000);
  await click('Windows');
  expect(result()).toContain('new secret');
  expect(location.search).toBe('?other=a%20b&install.os=windows&install.gpu=cpu&install.extras=');
  expect(events.slice(-2)).toEqual([
    { selector: 'install', question: 'os', answers: ['windows'] },
    { selector: 'install', results: ['1'], choices: { os: ['windows'], gpu: ['cpu'], extras: [] } },
  ]);
  expect(
    JSON.stringify([events, { ...localStorage }, { ...sessionStorage }, history.state]),
  ).not.toContain('secret');
});

test('a value that fails its pattern shows a message and is not inserted', async () => {
  show();
  await retype('a; rm');
  const field = screen.getByRole('textbox', { description: /in the required format/ });
  expect(field.getAttribute('aria-invalid')).toBe('true');
  expect(result()).toContain('new {{name}} --compute');
  await userEvent.clear(field);
  expect(result()).toContain('new my-app');
});

test('a number decides answers, questions and results, and retyping it loses no choice', async () => {
  show(SIZES);
  await retype('2');
  expect([result(), screen.queryByRole('radio', { name: 'east' })]).toEqual(['One node', null]);
  await retype('16');
  expect(result()).toBe('16 in east');
  await retype('100');
  expect(document.querySelector('[data-part="error"]').textContent).toContain('range: 1 to 99.');
});

test('the URL comes before a remembered choice, which comes before the detected system', async () => {
  vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Mozilla/5.0 (Windows NT 10.0)');
  const open = (search, yaml = REMEMBERED) => (cleanup(), visit(search), chosen(show(yaml))[0]);
  expect(open('')).toBe('windows');
  await click('macOS');
  expect(['?install.os=linux', '?install.os=gone', ''].map((each) => open(each))).toEqual([
    'linux',
    'macos',
    'macos',
  ]);
  expect(open('', INSTALL_YAML)).toBe('windows');
  expect(['X11; Linux', 'Macintosh', 'Linux; Android 14'].map(detectSystem)).toEqual([
    'linux',
    'macos',
    undefined,
  ]);
});

test('two selectors on a page share a remembered choice and nothing else', async () => {
  const [first, second] = [show(REMEMBERED), show(REMEMBERED)];
  for (const value of ['windows', 'cuda'])
    await userEvent.click(first.querySelector(`[value="${value}"]`));
  expect([chosen(first), chosen(second)]).toEqual([
    ['windows', 'cuda'],
    ['windows', 'cpu'],
  ]);
});

test.each(['{', 'null', '{"version":1,"answers":7}', '{"version":2,"answers":["macos"]}'])(
  'the stored text %s is ignored, and only a newer version is kept',
  async (stored) => {
    localStorage.setItem('wayfinder:selector:os', stored);
    expect(chosen(show(REMEMBERED, { url: false }))[0]).toBe('linux');
    await click('Windows');
    expect(localStorage.getItem('wayfinder:selector:os') === stored).toBe(stored.includes(':2'));
    expect(location.search).toBe('');
  },
);

test('the wizard opens where a link ends, refuses a bad value, and goes back by its trail', async () => {
  visit('?install.os=windows&install.gpu=cuda&install.extras=');
  show(INSTALL_YAML, { view: 'wizard' });
  const focused = () => document.activeElement;
  await retype('No{Enter}');
  expect(focused()).toBe(screen.getByRole('textbox', { name: 'Project name' }));
  await retype('shop{Enter}');
  expect(focused().dataset.part).toBe('results');
  await click(/CUDA 12/, 'button');
  expect([focused().textContent, chosen(), location.search]).toEqual([
    'Compute',
    ['cuda'],
    '?install.os=windows',
  ]);
  await click('Start over', 'button');
  expect([chosen(), location.search]).toEqual([['linux'], '']);
});

test('an iPad, which calls itself a Macintosh, suggests no system', () => {
  vi.stubGlobal('navigator', { maxTouchPoints: 5 });
  expect(['Macintosh', 'Windows NT'].map(detectSystem)).toEqual([undefined, 'windows']);
});

test('a remembered typed value reaches other selectors and pages of the tab, and nothing else', async () => {
  const yaml = INSTALL_YAML.replace('input: text', 'input: text\n    remember: true');
  const [first, second, forgetful] = [show(yaml), show(yaml), show()];
  const events = [];
  first.addEventListener('wayfinder:result', ({ detail }) => events.push(detail));
  await userEvent.type(first.querySelector('.wf-input'), '-secret');
  const typed = (root) => root.querySelector('.wf-input').value;
  expect([second, forgetful].map(typed)).toEqual(['my-app-secret', 'my-app']);
  await vi.waitFor(() => expect(events).not.toEqual([]), 5000);
  expect(JSON.stringify([events, { ...localStorage }, location.href])).not.toContain('secret');
  cleanup();
  show(yaml);
  expect(result()).toContain('new my-app-secret');
  cleanup();
  sessionStorage.clear();
  expect(typed(show(yaml))).toBe('my-app');
});

test('the results wait for a required answer, and an exclusive answer stands alone', async () => {
  const results = show(PICKER_YAML).querySelector('[data-part="results"] > p');
  expect([result(), results.textContent]).toEqual(['', 'Waiting for your answer to: Tools']);
  await click('Lid', 'checkbox');
  expect([result(), results.textContent]).toEqual(['get cu118 cuda=2.0 [lid=2.0]', '']);
  await click('Spout', 'checkbox');
  expect(result()).toMatch(/spout]Slow.$/);
  await click('None of these', 'checkbox');
  expect(chosen().slice(2)).toEqual(['none']);
  await click('Spout', 'checkbox');
  expect(chosen().slice(2)).toEqual(['spout']);
});

test('a dropdown changes the answer, follows the URL, and says why an answer is disabled', async () => {
  visit('?pick.release=1.0&pick.gpu=cpu&pick.tools=none');
  show(PICKER_YAML);
  const dropdown = screen.getByRole('combobox', { name: 'Release' });
  expect([dropdown.value, result()]).toEqual(['1.0', 'get cpu cpu[]Slow.']);
  await userEvent.selectOptions(dropdown, '2.0');
  expect(screen.getByRole('combobox', { description: /Stable/ })).toBe(dropdown);
  expect([result(), location.search]).toEqual(['get cpu cpu[]', expect.stringContaining('e=2.0')]);
  cleanup();
  visit('?install.os=macos');
  show(
    INSTALL_YAML.replace('text: Compute', 'text: Compute\n    control: select\n    required: true'),
  );
  expect(screen.getByRole('combobox').value).toBe('');
  expect(screen.getByRole('option', { name: /CUDA 12 requires Linux/ }).disabled).toBe(true);
});

test('the wizard does not go past a required question, even by a link', async () => {
  visit('?pick.release=1.0&pick.gpu=cpu&pick.tools=');
  show(PICKER_YAML, { view: 'wizard' });
  expect(screen.queryByText('An answer is required.')).toBe(null);
  await click('Continue', 'button');
  expect(
    screen.getByRole('group', { name: 'Tools', description: /An answer is required/ }),
  ).toBeTruthy();
  expect([document.activeElement.value, announced()]).toEqual(['lid', 'An answer is required.']);
  await userEvent.keyboard(' {Enter}');
  expect(document.activeElement.dataset.part).toBe('results');
});
