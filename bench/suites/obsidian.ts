import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  compare,
  formatCount,
  scaled,
  SCRATCH,
  takeTurns,
  timeNode,
  type Row,
  type Suite,
} from '../support/measure.ts';
import { CLI, coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';

const NOTES = 2000;
const NOTES_IN_SITE = 200;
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

/** About 3 kB, with front matter, tags, a comment, code, links, a callout, math and an embedded section. */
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
    '> [!tip] Keep it short\n> A note with ==one idea== is easier to link to.',
    `The cost is $c_{${index}} = n \\log n$ for each run.`,
    `$$\n\\sum_{i=1}^{${index}} \\frac{x_i^2}{n}\n$$`,
    // starlight-obsidian never finishes if embeds form a circle, so every tenth note embeds none.
    index % 10 === 0 ? '' : `![[Note ${index - (index % 10)}#Summary]]`,
    `## Details\n\n#topic-${index % 50} %% a comment %%\n\n\`\`\`js\nconst a = [[1]];\n\`\`\``,
    ...paragraphs.slice(LINKS / 2),
    `## Summary\n\nThis is the gist of note ${index}, which another note embeds.`,
  ].join('\n\n');
}

function writeVault(vault: string, count: number): void {
  for (let index = 0; index < count; index++) {
    const folder = join(vault, `folder-${Math.floor(index / NOTES_PER_FOLDER)}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `Note ${index}.md`), note(index, count));
  }
}

/** The command alone, beside a script that only copies the notes. */
async function measureCommand(count: number): Promise<Row[]> {
  const root = join(SCRATCH, 'obsidian');
  rmSync(root, { recursive: true, force: true });
  writeVault(join(root, 'vault'), count);
  writeFileSync(join(root, 'copy.mjs'), COPY);

  const afresh = (args: string[]) => () => {
    rmSync(join(root, 'out'), { recursive: true, force: true });
    return timeNode(args, root);
  };
  const convert = (flag: string, dst: string) =>
    afresh([CLI, 'obsidian', '-src', 'vault', '-dst', dst, flag]);
  const samples = await takeTurns(
    {
      '-std': convert('-std', 'out'),
      copy: afresh(['copy.mjs']),
      '-starlight': convert('-starlight', 'out/src/content/docs/notes'),
    },
    9,
  );
  return (['-starlight', '-std'] as const).map((flag) => {
    const work = `Convert ${formatCount(count)} notes with \`obsidian ${flag}\``;
    const limit = flag === '-starlight' ? 6 : undefined;
    return compare({ work, baseline: 'A copy', unit: 's', limit }, samples[flag], samples.copy);
  });
}

/** A cold build of a whole site. Both plugins have their default options and the same sidebar. */
async function measureSite(count: number): Promise<Row> {
  const build = (name: string, plugin: { imports: string; plugins: string }) => {
    const root = writeSite(name, { ...plugin, docs: {} });
    writeVault(join(root, 'vault'), count);
    // starlight-obsidian only accepts a folder that Obsidian has opened.
    mkdirSync(join(root, 'vault/.obsidian'));
    writeFileSync(join(root, 'vault/.obsidian/app.json'), '{}');
    return () => {
      for (const generated of ['src/content/docs', 'src/assets', 'public']) {
        rmSync(join(root, generated), { recursive: true, force: true });
      }
      return coldBuild(root);
    };
  };
  const { ours, theirs } = await takeTurns(
    {
      ours: build('vault-wayfinder', {
        ...WITH_WAYFINDER,
        plugins: `wayfinder({ obsidian: { vault: 'vault' } })`,
      }),
      theirs: build('vault-starlight-obsidian', {
        imports: `import obsidian from 'starlight-obsidian';`,
        plugins: `obsidian({ vault: 'vault' })`,
      }),
    },
    2,
  );
  const work = `Build a site from a vault of ${count} notes`;
  return compare({ work, baseline: 'starlight-obsidian', unit: 's' }, ours, theirs);
}

const suite: Suite = async () => [
  ...(await measureCommand(scaled(NOTES))),
  await measureSite(scaled(NOTES_IN_SITE)),
];

export default suite;
