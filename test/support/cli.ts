import { onTestFinished, vi } from 'vitest';
import { tempFolder } from './files.ts';

/** A folder with these files, as the working folder of this test. */
export function workIn(files) {
  const [root, before] = [tempFolder(files), process.cwd()];
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  return root;
}

/** Runs a command in this process, which is many times quicker than starting one. */
export async function run(command, ...args) {
  const printed = { log: '', error: '' };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(console, name).mockImplementation((text) => (printed[name] += `${text}\n`)),
  );
  try {
    return { status: await command(args), out: printed.log, err: printed.error };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export const DOC_TREE = `import { defineTree, domainQuadrant, TreeNode } from 'starlight-wayfinder/tree';
import { domains } from './domains';
const root: TreeNode = { kind: 'question', id: 'domain', question: 'Which?', options: domains.map(domainQuadrant) };
export const tree = defineTree({ id: 'doc', scope: 'docs', root });
`;

export const DOMAINS = `export const domains = [{ key: 'auth', label: 'Auth, tokens' }];`;
