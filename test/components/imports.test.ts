import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

// Under `astro dev` nothing is shaken out, so the browser loads every module that is imported.
test('the components import no package but Solid, not even indirectly', () => {
  const files = new Set(['src/components/index.ts']);
  const packages = [];
  for (const file of files) {
    const imports = readFileSync(file, 'utf8').matchAll(
      /^(?:import|export) (?!type )(?:[^;'=]*? from )?'([^']+)';/gm,
    );
    for (const [, name] of imports) {
      if (name.startsWith('.')) files.add(join(dirname(file), name));
      else if (!/^solid-js(\/|$)|\.css$/.test(name)) packages.push(`${file} imports ${name}`);
    }
  }
  expect(packages).toEqual([]);
  expect(files).toContain(join('src/features/tree/to-svg.ts'));
});
