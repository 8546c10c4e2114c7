import * as fc from 'fast-check';
import { relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { isInside, projectPath } from '../../src/core/project-file.ts';

test('a path from the root is the one that Node gives, however it is spelled', async () => {
  const path = fc.string({ unit: fc.constantFrom('/', '.', '..', 'a', 'b'), maxLength: 6 });
  await fc.assert(
    fc.property(path, path, (folder, rest) => {
      const [root, file] = [`/${folder}`, `/${folder}${rest}`];
      const expected = relative(root, file).replaceAll(sep, '/');
      expect(projectPath(root, file)).toBe(expected);
      expect(isInside(root, file)).toBe(expected.split('/')[0] !== '..');
    }),
    { numRuns: 2000 },
  );
});
