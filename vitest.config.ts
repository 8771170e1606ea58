import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Only a test that hangs should meet these limits, however busy the machine is. */
const LIMIT_MILLISECONDS = 15 * 60 * 1000;

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need the registry: see `npm run test:package`.
    exclude: ['test/package/**'],
    globalSetup: 'test/support/build.ts',
    testTimeout: LIMIT_MILLISECONDS,
    hookTimeout: LIMIT_MILLISECONDS,
    teardownTimeout: LIMIT_MILLISECONDS,
    minWorkers: 2,
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Real desktops in a real browser can lose a click on a busy machine.
    retry: process.env.CI ? 2 : 0,
  },
});
