import { join } from 'node:path';

const packages = join(import.meta.dirname, '../packages');

/** The compiler's `paths` from each package's name to its source. */
export const sourcePaths = {
  '@mapwright/core/extension': [join(packages, 'core/src/extension/index.ts')],
  '@mapwright/*': [join(packages, '*/src/index.ts')],
};
