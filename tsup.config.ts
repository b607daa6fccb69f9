import { resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { entriesIn, fromBundle } from './scripts/entries.mjs';

// Every package builds with this file, from its own folder.
const source = resolve('src');
const { entries, bundled } = entriesIn(source);

const common: Options = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  splitting: false,
  // Deno and edge runtimes know Node's modules only by their prefix.
  removeNodeProtocol: false,
  external: [/^node:/],
  sourcemap: true,
};

export default defineConfig([
  {
    ...common,
    entry: entries.map((entry: string) => `src/${entry}.ts`),
    esbuildPlugins: bundled ? [fromBundle(source)] : [],
    clean: ['!bundle.*'],
    dts: { compilerOptions: { ignoreDeprecations: '6.0', stripInternal: true } },
  },
  ...(bundled ? [{ ...common, entry: ['src/bundle.ts'] }] : []),
]);
