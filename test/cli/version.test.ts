import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

const CLI = join(import.meta.dirname, '../../src/cli/index.ts');

test.each(['--version', '-v'])('%s prints the version of the package', (flag) => {
  const printed = execFileSync(process.execPath, [CLI, flag], { encoding: 'utf8' });
  expect(printed).toBe(`starlight-wayfinder ${manifest.version}\n`);
});
