import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('each limit holds in 512 MB of heap, with no hang', () => {
  const args = ['--max-old-space-size=512', join(import.meta.dirname, 'past-limits.ts')];
  expect(JSON.parse(execFileSync(process.execPath, args, { timeout: 55_000 }))).toEqual({
    'a tree of 10,000 nodes': 'read',
    'a tree of 10,001 nodes': 'too-many-nodes',
    'a tree of 50 MB': 'too-large',
    'a path of 101 questions': 'too-deep',
    'a path of 9,000 questions': 'too-deep',
    'typed data 100,000 deep': 'too-deep',
    '4 MB of brackets': 'too-deep',
    '4 MB of tiny values': 'too-many-nodes',
    '4 MB of Markdown marks': 'too-large',
    'aliases for 2^40 values in a tree': 'runaway-aliases',
    'aliases for 2^40 values in a hierarchy': 'runaway-aliases',
    'a hierarchy of 10,000 items': 'read',
    'a hierarchy of 400,000 items': 'too-many-nodes',
    'a hierarchy 2,000 deep': 'too-deep',
    'a typed hierarchy of 2^60 items': 'too-many-nodes',
    'a checklist of 10,000 items': 'read',
    'a checklist of 400,000 items': 'too-many-nodes',
    'a checklist 1,000 deep': 'too-deep',
    'a typed checklist of 2^60 items': 'too-many-nodes',
  });
});
