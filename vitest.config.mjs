import { defineConfig } from 'vitest/config';

/** These need no bundle and start no process. */
const QUICK = 'test/unit/{core,document,readers,text,views,writers}/**/*.test.ts';

const UNIT = {
  // Files share their modules, so the sources are loaded and optimised once for each worker.
  isolate: false,
  testTimeout: 120_000,
  tags: [{ name: 'slow', description: 'Computes for several seconds, so `test:quick` leaves it out.' }],
};

export default defineConfig({
  test: {
    // The default leaves a core free, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      { test: { ...UNIT, name: 'quick', include: [QUICK] } },
      { test: { ...UNIT, name: 'unit', include: ['test/unit/**/*.test.ts'], exclude: [QUICK] } },
      {
        test: {
          name: 'install',
          include: ['test/install/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 600_000,
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/e2e/fetchEditor.mjs',
          // One process takes every file, so that they share one VS Code.
          fileParallelism: false,
          isolate: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
