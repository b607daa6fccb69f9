import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Declarations, LIB_FOLDER, LIBS } from '../compiler/type-checker.js';
import { LIBRARY } from '../runner/library.js';

const { resolve } = createRequire(import.meta.url);

/** What the type checker needs: TypeScript's libraries and the built packages' types. */
export function collectDeclarations(): Declarations {
  const files: Record<string, string> = {};
  const libs = new Set(LIBS);
  for (const lib of libs) {
    const text = readFileSync(resolve(`typescript/lib/${lib}`), 'utf8');
    for (const [, name] of text.matchAll(/<reference lib="(.+?)"/g)) libs.add(`lib.${name}.d.ts`);
    // Documentation is most of the bytes, and nothing shows it.
    files[`${LIB_FOLDER}/${lib}`] = text.replace(/^\s*\/\*\*[\s\S]*?\*\//gm, '');
  }
  for (const name of LIBRARY.keys()) {
    // A package with several entries has the types that they share in files beside its index.
    const folder = dirname(resolve(name));
    for (const file of readdirSync(folder).filter((each) => each.endsWith('.d.ts'))) {
      files[`/node_modules/${name}/${file}`] = readFileSync(join(folder, file), 'utf8');
    }
  }
  return files;
}
