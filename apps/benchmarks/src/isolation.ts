import { execSync, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Figure, Settings } from './measuring/case.js';
import type { RowName } from './rows/rows.js';

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** The children run as plain JavaScript, since a TypeScript loader would count towards their memory. */
export function compileChild(): void {
  rmSync(pathTo('../dist'), { recursive: true, force: true });
  buildSync({
    entryPoints: [pathTo('child.ts')],
    outdir: pathTo('../dist'),
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
}

/** The path of a major version of Node, which npx fetches from the registry. */
export const pathOfNode = (version: string): string =>
  execSync(`npx --yes node@${version} --print process.execPath`, { encoding: 'utf8' }).trim();

/** Measures a case in a process of its own, so that neither its heap nor its compiled code is another's. */
export function measureApart(
  request: { row: RowName; index: number; settings: Settings },
  nodeFlags: readonly string[],
  node: string,
): Figure[] {
  const args = [...nodeFlags, pathTo('../dist/child.js'), JSON.stringify(request)];
  const { status, signal, stdout, stderr } = spawnSync(node, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr?.trim() || `the process ended with ${signal ?? status}`);
  return JSON.parse(stdout);
}
