import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages of the checkout at `root`, each with its folder's name, its path and its package.json. */
export function packagesIn(root) {
  return readdirSync(join(root, 'packages'))
    .map((folder) => ({ folder, path: join(root, 'packages', folder) }))
    .filter(({ path }) => existsSync(join(path, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.path) }));
}
