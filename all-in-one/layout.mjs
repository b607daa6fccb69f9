import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { entriesIn } from '../scripts/entries.mjs';
import { packagesIn } from '../scripts/packages.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const dist = join(root, 'dist');

/** The folders that are built, each with its entries. */
export const parts = [
  { source: join(root, 'all-in-one'), target: dist },
  ...packagesIn(root).map(({ folder, path }) => ({ source: join(path, 'src'), target: join(dist, folder) })),
].map((part) => ({ ...part, ...entriesIn(part.source) }));

/**
 * An import as a file in the folder `from` of dist/ must spell it. One part reaches another by a relative path and
 * never bundles it, so that there is one copy of each class.
 */
export function respell(specifier, from, extension) {
  if (specifier.startsWith('.')) return specifier.replace(/\.js$/, extension);
  const folder = specifier.match(/^@mapwright\/(.+)/)?.[1];
  if (!folder) return specifier;
  const path = relative(from, join(dist, folder, `index${extension}`)).replaceAll('\\', '/');
  return path.startsWith('.') ? path : `./${path}`;
}
