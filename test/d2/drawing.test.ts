// The tests of the real engine run from this one file, so that they share one start of it.
import { afterAll, vi } from 'vitest';
import { stopEngine } from '../../src/features/d2/engine/client.ts';
import './drawing/fence.ts';
import './drawing/options.ts';
import './drawing/files.ts';
import './drawing/errors.ts';
import './drawing/cache.ts';
import './drawing/csp.ts';

vi.mock('../../src/features/d2/engine/client.ts', { spy: true });
afterAll(() => stopEngine());
