import { join } from 'node:path';
import { build } from 'esbuild';
import { fromBundle } from '../scripts/entries.mjs';
import { respell } from './layout.mjs';

async function writeModule(module, { source, target }, plugins) {
  for (const [format, extension] of Object.entries({ esm: '.js', cjs: '.cjs' })) {
    const leaveOut = ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: respell(path, target, extension), external: true };
    await build({
      entryPoints: [join(source, `${module}.ts`)],
      outfile: join(target, module + extension),
      format,
      target: 'es2022',
      platform: 'neutral',
      bundle: true,
      sourcemap: true,
      plugins: [
        { name: 'other-packages', setup: ({ onResolve }) => onResolve({ filter: /^[^.]/ }, leaveOut) },
        ...plugins,
      ],
    });
  }
}

/** Bundles one part's own modules, as ESM and as CommonJS. */
export async function writeCode(part) {
  const { source, entries, bundled } = part;
  if (bundled) await writeModule('bundle', part, []);
  for (const entry of entries) await writeModule(entry, part, bundled ? [fromBundle(source)] : []);
}
