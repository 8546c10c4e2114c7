import { stringify } from 'devalue';
import * as fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFlatJson } from '../../src/astro/read-flat-json.ts';
import { tempFolder } from '../support/files.ts';

test('a store reads as it would whole, wherever the parts end', async () => {
  const path = join(tempFolder(), 'store.json');
  const text = fc.string({
    unit: fc.constantFrom(',{"id":', ',{', '"', '\\', ']', 'é', '🍵', 'a'),
  });
  const entry = fc.record({ id: text, data: fc.record({ id: text }), body: text });
  await fc.assert(
    fc.property(fc.array(entry), fc.integer({ min: 1, max: 200 }), (entries, bufferSize) => {
      const json = stringify(new Map([['docs', new Map(entries.entries())]]));
      writeFileSync(path, json);
      expect(readFlatJson(path, bufferSize)).toEqual(JSON.parse(json));
    }),
  );
});

test('a store that is cut short is an error', () => {
  const path = join(tempFolder(), 'store.json');
  writeFileSync(path, stringify([{ id: 'a' }, { id: 'b' }]).slice(0, -3));
  expect(() => readFlatJson(path)).toThrow(SyntaxError);
});
