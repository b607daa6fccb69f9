import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { decorators } from './testing/decorators-plugin.ts';
import type { Driver } from './testing/driver-probe.ts';
import { eagerCode } from './testing/eager-code-plugin.ts';
import { TotalReporter } from './testing/total-reporter.ts';

const alias = [
  {
    find: /^@?mapwright\/core\/extension$/,
    replacement: fileURLToPath(new URL('packages/core/src/extension/index.ts', import.meta.url)),
  },
  { find: /^mapwright$/, replacement: fileURLToPath(new URL('all-in-one/index.ts', import.meta.url)) },
  { find: /^@?mapwright\/(\w+)$/, replacement: fileURLToPath(new URL('packages/$1/src/index.ts', import.meta.url)) },
];

/** Files that run only where code may be made from strings: they need that, or choose both drivers themselves. */
const ONCE = ['**/*.once.test.ts', '**/*.once.legacy.test.ts'];

/** The loop runs because Node forbids the generated driver, as a content security policy would. */
function project(name: string, dialect: 'standard' | 'legacy', driver: Driver, include: string, exclude?: string) {
  const forbidden = driver === 'loop';
  return {
    plugins: [decorators(dialect), ...(forbidden ? [] : [eagerCode()])],
    resolve: { alias },
    test: {
      name,
      include: [include],
      exclude: ['**/node_modules/**', ...(exclude ? [exclude] : []), ...(forbidden ? ONCE : [])],
      execArgv: forbidden ? ['--disallow-code-generation-from-strings'] : [],
      provide: { driver },
      setupFiles: ['testing/assert-driver.ts'],
      testTimeout: 120_000,
    },
  };
}

// A package's test file runs twice: once under each driver, and once in each decorator dialect unless its name picks one.
export default defineConfig({
  test: {
    // By default one core is left to the main process, which has little to do.
    maxWorkers: availableParallelism(),
    reporters: ['dot', new TotalReporter()],
    projects: [
      project('standard', 'standard', 'generated', '{packages,apps}/*/test/**/*.test.ts', '**/*.legacy.test.ts'),
      project('legacy', 'legacy', 'loop', 'packages/*/test/**/*.test.ts', '**/*.standard.test.ts'),
      project('standard-loop', 'standard', 'loop', 'packages/*/test/**/*.standard.test.ts'),
      project('legacy-generated', 'legacy', 'generated', '{packages,apps}/*/test/**/*.legacy.test.ts'),
    ],
  },
});
