// Builds the root package into dist/. It runs where npm has installed the root's dependencies and no package's.
import { rmSync } from 'node:fs';
import { writeCode } from './code.mjs';
import { writeDeclarations } from './declarations.mjs';
import { dist, parts } from './layout.mjs';

rmSync(dist, { recursive: true, force: true });
await Promise.all(parts.map(writeCode));
writeDeclarations(parts);
