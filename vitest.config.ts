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
    retry: 0,
  },
});
