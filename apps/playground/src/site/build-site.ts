import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { derivePresets } from '../presets/presets.js';
import { collectDeclarations } from './declarations.js';

/** The files of a static site, by name. */
export type Site = ReadonlyMap<string, string>;

const SOURCE = fileURLToPath(new URL('..', import.meta.url));

/** Builds the page from the built packages. `warn` hears of each recipe that gave no preset. */
export async function buildSite(warn: (message: string) => void = console.warn): Promise<Site> {
  const [{ outputFiles }, presets] = await Promise.all([
    build({
      absWorkingDir: SOURCE,
      entryPoints: {
        page: 'page/main.ts',
        style: 'page/style.css',
        compiler: 'compiler/worker.ts',
        runner: 'runner/worker.ts',
      },
      outdir: 'site',
      write: false,
      bundle: true,
      minify: true,
      target: 'es2022',
    }),
    derivePresets(),
  ]);
  for (const { id, examples } of presets) {
    if (examples.length === 0) warn(`The recipe ${id} has no call that the page can repeat.`);
  }
  return new Map([
    ['index.html', readFileSync(`${SOURCE}page/index.html`, 'utf8')],
    ['presets.json', JSON.stringify(presets.filter(({ examples }) => examples.length > 0))],
    ['declarations.json', JSON.stringify(collectDeclarations())],
    ...outputFiles.map(({ path, text }) => [basename(path), text] as const),
  ]);
}
