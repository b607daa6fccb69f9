import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagesIn, readManifest } from '../../../scripts/packages.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
  }
}

/** The places in the temporary folder that the set-up fills. */
export function scratchAt(root: string) {
  /** The last commit, installed and built. */
  const clone = join(root, 'clone');
  const tarballs = join(root, 'tarballs');
  /** A consumer that has every tarball, framework and tool. */
  const kit = join(root, 'kit');
  return {
    root,
    clone,
    tarballs,
    kit,
    packages: () => packagesIn(clone),
    allInOne: () => ({ path: clone, manifest: readManifest(clone) }),
    tarballOf: ({ name, version }) => join(tarballs, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    tool: (name: string) => join(kit, 'node_modules/.bin', name),
    /** The compilers all call their command `tsc`, so each is reached through its package. */
    tsc: (version: string) => join(kit, `node_modules/typescript-${version}/bin/tsc`),
  };
}

/** Writes files into a folder, objects as JSON, and returns the folder. */
export function writeFiles(folder: string, files: Record<string, string | object>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}
