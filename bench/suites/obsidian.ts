import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, ROUNDS, SCRATCH, takeTurns, timeNode, type Suite } from '../support/measure.ts';

const COMMAND = join(import.meta.dirname, '../../dist/cli/index.js');
const NOTES = 2000;
const LINKS = 20;
const NOTES_PER_FOLDER = 100;

const COPY = `
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
for (const folder of readdirSync('vault')) {
  mkdirSync('out/' + folder, { recursive: true });
  for (const name of readdirSync('vault/' + folder)) {
    const path = folder + '/' + name;
    writeFileSync('out/' + path, readFileSync('vault/' + path, 'utf8'));
  }
}`;

/** About 2.5 kB, with front matter, tags, a comment, code, and links of three forms. */
function note(index: number, count: number): string {
  const paragraphs = Array.from({ length: LINKS }, (_, link) => {
    const target = `Note ${(index * 31 + link * 97 + 1) % count}`;
    const form = [target, `${target}|another name`, `${target}#Details`][link % 3];
    return `A sentence of ordinary length leads to [[${form}]], and then goes on for a few more words.`;
  });
  return [
    `---\ncreated: 2024-03-01\ntags: [bench, group-${index % 10}]\naliases:\n  - N${index}\n---`,
    `# Note ${index}`,
    ...paragraphs.slice(0, LINKS / 2),
    `## Details\n\n#topic-${index % 50} %% a comment %%\n\n\`\`\`js\nconst a = [[1]];\n\`\`\``,
    ...paragraphs.slice(LINKS / 2),
  ].join('\n\n');
}

const suite: Suite = async (scale) => {
  const root = join(SCRATCH, 'obsidian');
  const count = NOTES * scale;
  rmSync(root, { recursive: true, force: true });
  for (let index = 0; index < count; index++) {
    const folder = join(root, 'vault', `folder-${Math.floor(index / NOTES_PER_FOLDER)}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `Note ${index}.md`), note(index, count));
  }
  writeFileSync(join(root, 'copy.mjs'), COPY);

  const afresh = (args: string[]) => () => {
    rmSync(join(root, 'out'), { recursive: true, force: true });
    return timeNode(args, root);
  };
  const { ours, copy } = await takeTurns(
    {
      ours: afresh([COMMAND, 'obsidian', '-src', 'vault', '-dst', 'out', '-std']),
      copy: afresh(['copy.mjs']),
    },
    ROUNDS * 3,
  );
  const work = `Convert ${count.toLocaleString('en')} notes with -std`;
  return [compare({ work, baseline: 'Reading and writing them', unit: 's' }, ours, copy)];
};

export default suite;
