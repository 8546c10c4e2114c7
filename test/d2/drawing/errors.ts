import { describe, expect, test } from 'vitest';
import { createProject, draw, labelsOf } from '../support.ts';

describe('an error', () => {
  test('has D2’s message at its true place, in the page and in an import', async () => {
    const project = createProject({ 'docs/part.d2': '\ufeff# Part\r\ne\u0301e\u0301.shape: blob' });
    const { problems, diagnostics } = await project.draw('...@part\n"é😀図".shape: nope');
    expect(problems.toSorted()).toEqual([
      'docs/page.md:12:17 d2-syntax',
      'docs/part.d2:2:13 d2-syntax',
    ]);
    expect(diagnostics.map(({ message }) => message)).toContain('unknown shape "nope"');
  });

  test('refuses deep nesting, and counts the errors past the first 200', async () => {
    expect((await draw('a:{'.repeat(20_000))).problems).toEqual(['docs/page.md:11:305 too-deep']);
    const { diagnostics } = await draw('a ->\n'.repeat(250));
    expect(diagnostics).toHaveLength(201);
    expect(diagnostics.at(-1).message).toContain('250 errors');
  });

  test('names a cycle of imports', async () => {
    const project = createProject({ 'docs/a.d2': 'x: @b', 'docs/b.d2': '\ny: @a' });
    const { problems, diagnostics } = await project.draw('', 'src=a.d2');
    expect(problems).toEqual(['docs/b.d2:2:4 d2-syntax']);
    expect(diagnostics[0].message).toContain('docs/a.d2 -> docs/b.d2 -> docs/a.d2');
  });

  test('stops and names a diagram past the time limit, and the next is drawn', async () => {
    const nodes = Array.from({ length: 200 }, (_, n) => `n${n}`).join(';');
    const project = createProject({ 'docs/slow.d2': `${nodes}\n* -> *` });
    const [slow, next] = await Promise.all([
      project.draw('', 'src=slow.d2', { timeout: 200 }),
      project.draw('next'),
    ]);
    expect(slow.problems).toEqual(['docs/page.md:10:3 d2-timeout']);
    expect(slow.diagnostics[0].message).toBe('The diagram "docs/slow.d2" was stopped after 0.2 s.');
    expect(labelsOf(next.light)).toEqual(['next']);
  });
});
