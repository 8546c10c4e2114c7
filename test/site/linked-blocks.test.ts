import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PageSource } from '../../src/markdown/page-source.ts';
import { LinkedBlocks, packBlocks } from '../../src/site/linked-blocks.ts';

const source = new PageSource({ file: 'a.md', text: 'One\ntwo', start: { line: 1, column: 1 } });

const words = fc.string({ unit: 'binary', maxLength: 4 });
const optional = words.map((text) => text || undefined);
const wikilink = fc
  .record({
    target: words,
    label: words,
    suffix: optional,
    isEmbed: fc.boolean(),
    isAmbiguous: fc.boolean(),
    start: fc.nat(6),
    end: fc.nat(),
  })
  .map((link) => ({ ...link, at: source.locateOffset(link.start) }));
const link = fc.oneof(
  fc.record({ text: words, url: words }),
  fc.record({ text: optional, wikilink }),
);
const block = fc.record({
  pieces: fc.tuple(fc.array(fc.tuple(words, link), { minLength: 1 }), words).map((p) => p.flat(2)),
  mayBeHidden: fc.boolean(),
});

test('every link comes out as it was packed, in order and with its whole block', async () => {
  await fc.assert(
    fc.property(fc.array(block), (blocks) => {
      const links = new LinkedBlocks(packBlocks(blocks), source);
      const found = [];
      links.forEachLink((link, id) => found.push([link, links.blockOf(id)]));
      expect(found).toEqual(
        blocks.flatMap((each) =>
          each.pieces.flatMap((link) =>
            typeof link === 'string' ? [] : [[link, { ...each, link }]],
          ),
        ),
      );
    }),
  );
});
