import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { decorators } from './testing/decorators-plugin.ts';
import { TotalReporter } from './testing/total-reporter.ts';

const alias = [
  { find: /^@mapwright\/(\w+)$/, replacement: fileURLToPath(new URL('packages/$1/src/index.ts', import.meta.url)) },
];

const project = (dialect: 'standard' | 'legacy', include: string[], exclude: string[]) => ({
  plugins: [decorators(dialect)],
  resolve: { alias },
  test: { name: dialect, include, exclude: ['**/node_modules/**', ...exclude], testTimeout: 120_000 },
});

// A package's tests run in both decorator dialects, unless the file's name picks one.
export default defineConfig({
  test: {
    reporters: ['dot', new TotalReporter()],
    projects: [
      project('standard', ['{packages,apps}/*/test/**/*.test.ts'], ['**/*.legacy.test.ts']),
      project('legacy', ['packages/*/test/**/*.test.ts', 'apps/*/test/**/*.legacy.test.ts'], ['**/*.standard.test.ts']),
    ],
  },
});
