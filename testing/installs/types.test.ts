import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { node } from './harness/commands.ts';
import { NODE_ADAPTERS } from './harness/node-adapters.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { kit, packages, tsc } = scratchAt(inject('scratch'));
const all = packages().map(({ folder }) => folder);
const portable = all.filter((folder) => !NODE_ADAPTERS.includes(folder));

const BOTH = { prefixes: ['@mapwright', 'mapwright'], extensions: ['mts', 'cts'] };

/** Compiles files that import these packages, and gives the compiler's complaints. */
function compile(version, folders, { prefixes, extensions }, compilerOptions) {
  const specifiers = ['mapwright', ...prefixes.flatMap((prefix) => folders.map((folder) => `${prefix}/${folder}`))];
  const source = specifiers.map((specifier, index) => `export * as part${index} from '${specifier}';`).join('\n');
  const common = { target: 'es2022', module: 'nodenext', strict: true, noEmit: true, skipDefaultLibCheck: true };
  const folder = writeFiles(mkdtempSync(join(kit, 'types-')), {
    'tsconfig.json': { compilerOptions: { ...common, ...compilerOptions } },
    ...Object.fromEntries(extensions.map((extension) => [`${extension}/main.${extension}`, source])),
  });
  return node(folder, tsc(version));
}

describe('the built types compile without skipLibCheck', () => {
  it.each(['5.9', '6', '7'])("with the DOM's types and not Node's, under tsc %s", async (version) => {
    expect(await compile(version, portable, BOTH, { types: [] })).toBe('');
  });

  it("with Node's types and not the DOM's", async () => {
    // Hono's own types need the DOM's.
    const folders = portable.filter((folder) => folder !== 'hono');
    expect(await compile('7', folders, BOTH, { types: ['node'], lib: ['es2022'] })).toBe('');
  });

  // One copy at a time, since each adds the same property to Fastify's types.
  it.each(BOTH.prefixes.flatMap((prefix) => BOTH.extensions.map((extension) => [prefix, extension])))(
    'beside the frameworks, as %s/… in a .%s file',
    async (prefix, extension) => {
      expect(await compile('7', all, { prefixes: [prefix], extensions: [extension] }, { types: ['node'] })).toBe('');
    },
  );
});
