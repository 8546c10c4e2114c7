import solid from 'vite-plugin-solid';
import { defineConfig } from 'vitest/config';

/** `npm run test:quick` leaves these out. They take long, or mock a module and so need a process of their own. */
const ISOLATED = [
  'test/{d2,limits}/*.test.ts',
  'test/obsidian/fuzz.test.ts',
  'test/starlight/plugin.test.ts',
];

const UNIT = { setupFiles: ['test/support/seed.ts'], testTimeout: 60_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...UNIT,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/sites/**', ...ISOLATED],
        },
      },
      { test: { ...UNIT, name: 'isolated', include: ISOLATED } },
      {
        plugins: [solid()],
        test: {
          name: 'components',
          include: ['test/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['test/support/seed.ts', 'test/support/cleanup.ts'],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'sites',
          include: ['test/sites/**/*.test.ts'],
          globalSetup: ['test/support/install.ts'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
