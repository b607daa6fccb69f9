import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// These tests have their own command, so that `npm test` needs nothing but Node.
export default defineConfig({
  test: {
    root: fileURLToPath(new URL('.', import.meta.url)),
    globalSetup: 'serve-playground.ts',
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
