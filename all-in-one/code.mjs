import { join } from 'node:path';
import { build } from 'esbuild';
import { respell } from './layout.mjs';

/** Bundles one part's own modules, as ESM and as CommonJS. */
export async function writeCode(entry, target) {
  for (const [format, extension] of Object.entries({ esm: '.js', cjs: '.cjs' })) {
    const leaveOut = ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: respell(path, target, extension), external: true };
    await build({
      entryPoints: [entry],
      outfile: join(target, `index${extension}`),
      format,
      target: 'es2022',
      platform: 'neutral',
      bundle: true,
      sourcemap: true,
      plugins: [{ name: 'other-packages', setup: ({ onResolve }) => onResolve({ filter: /^[^.]/ }, leaveOut) }],
    });
  }
}
