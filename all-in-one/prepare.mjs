// npm builds a git dependency with `prepare`, and pnpm with `prepack`. pnpm also runs `prepare` whenever it
// installs the workspace, which has no use for the all-in-one package.
import { existsSync } from 'node:fs';

if (!existsSync(new URL('../node_modules/.pnpm', import.meta.url))) await import('./build.mjs');
