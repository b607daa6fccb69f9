// A package with more than one entry has a `bundle.ts` that exports them all. That file gets all of the code, and each
// entry only re-exports from it, so that there is one copy of each class. esbuild's own splitting is for ESM alone.
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The entry modules in a package's source folder, and whether it has a bundle. */
export function entriesIn(source) {
  const exists = (module) => existsSync(join(source, `${module}.ts`));
  return { entries: ['index', 'extension/index'].filter(exists), bundled: exists('bundle') };
}

/** An esbuild plugin for the entries in `source`, which takes all that they export from the built bundle. */
export function fromBundle(source) {
  return {
    name: 'from-bundle',
    setup({ onResolve, initialOptions }) {
      const file = initialOptions.format === 'cjs' ? 'bundle.cjs' : 'bundle.js';
      onResolve({ filter: /^\./ }, ({ kind, resolveDir }) =>
        kind === 'entry-point' ? undefined : { path: `${resolveDir === source ? '.' : '..'}/${file}`, external: true },
      );
    },
  };
}
