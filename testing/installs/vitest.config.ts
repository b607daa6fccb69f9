import { defineConfig } from 'vitest/config';

// `npm run check:installs`: what a stranger gets from the last commit, tried in folders outside the checkout.
export default defineConfig({
  cacheDir: '../../node_modules/.vite',
  test: {
    include: ['*.test.ts'],
    globalSetup: 'harness/set-up.ts',
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
