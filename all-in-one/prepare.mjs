// npm builds a git dependency with `prepare`. pnpm also runs that whenever it installs the workspace, which has no
// use for the all-in-one package: there `prepack` builds it.
import { existsSync } from 'node:fs';

if (!existsSync(new URL('../node_modules/.pnpm', import.meta.url))) await import('./build.mjs');
