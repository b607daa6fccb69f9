import { defineConfig } from 'tsup';

// Every package builds with this file, from its own folder.
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Deno and edge runtimes know Node's modules only by their prefix.
  removeNodeProtocol: false,
  external: [/^node:/],
  clean: true,
  sourcemap: true,
  dts: { compilerOptions: { ignoreDeprecations: '6.0', stripInternal: true } },
});
