import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Case, Row } from '../measuring/case.js';

function sizeCase(packages: readonly string[], atMost: number): Case {
  const input = packages.join(' + ');
  return {
    title: `size: ${input}`,
    async measure() {
      const { outputFiles } = await build({
        stdin: {
          contents: packages.map((name) => `export * from '@mapwright/${name}';`).join(''),
          resolveDir: fileURLToPath(new URL('.', import.meta.url)),
        },
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      });
      const { length } = gzipSync(Buffer.concat(outputFiles.map(({ contents }) => contents)), { level: 9 });
      return [
        { work: `size of ${input}, minified and gzipped`, input, value: length / 1000, unit: 'kB', target: { atMost } },
      ];
    },
  };
}

export const row: Row = () => [sizeCase(['annotations', 'core'], 75), sizeCase(['annotations'], 3)];
