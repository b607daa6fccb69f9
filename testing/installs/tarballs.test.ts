import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, inject, it } from 'vitest';
import { run } from './harness/commands.ts';
import { NODE_ADAPTERS } from './harness/node-adapters.ts';
import { scratchAt } from './harness/scratch.ts';

const { kit, clone, packages, allInOne, tarballOf, tool } = scratchAt(inject('scratch'));
const root = allInOne();
const named = (entries) => entries.map((entry) => [entry.manifest.name, entry]);
const isOurs = (name) => name.startsWith('@mapwright/');
const peersOf = ({ peerDependencies = {} }) => Object.keys(peerDependencies);

/** The packages and Node modules that an installed package's code and types import. */
function importsOf({ name }) {
  const dist = join(kit, 'node_modules', name, 'dist');
  const specifiers = readdirSync(dist, { recursive: true })
    .filter((file) => /\.c?[jt]s$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(dist, file), 'utf8'), true, true).importedFiles)
    .filter(({ fileName }) => !fileName.startsWith('.'));
  return [...new Set(specifiers.map(({ fileName }) => fileName.match(/^(@[^/]+\/)?[^/]+/)[0]))];
}

describe.each(named([root, ...packages()]))('the tarball of %s', (name, { manifest }) => {
  const tarball = tarballOf(manifest);

  it('has the build, a README and the licence, and nothing else', async () => {
    const files = (await run(kit, 'tar', '-tzf', tarball)).trim().split('\n');
    const top = new Set(files.map((file) => file.split('/')[1]));
    top.delete('CHANGELOG.md');
    expect([...top].sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(await run(kit, 'tar', '-xzOf', tarball, 'package/LICENSE')).toBe(
      readFileSync(join(clone, 'LICENSE'), 'utf8'),
    );
  });

  it('passes publint, with no suggestion', async () => {
    expect(await run(kit, tool('publint'), tarball, '--strict')).toContain('All good!');
  });

  it('passes are-the-types-wrong', async () => {
    // It does not expand the all-in-one's `./*`.
    const subpaths = isOurs(name) ? [] : ['--include-entrypoints', ...packages().map(({ folder }) => `./${folder}`)];
    expect(await run(kit, tool('attw'), tarball, '--no-definitely-typed', ...subpaths)).toContain('No problems found');
  });
});

describe.each(named(packages()))('%s', (_name, { folder, manifest }) => {
  const declared = [...Object.keys(manifest.dependencies ?? {}), ...peersOf(manifest)];
  const imported = importsOf(manifest);

  it('declares all that it imports', () => {
    expect(imported.filter((name) => !isBuiltin(name) && !declared.includes(name))).toEqual([]);
  });

  it("requires only what it imports, and its own peers' peers", () => {
    const passedOn = packages().flatMap(({ manifest }) => (imported.includes(manifest.name) ? peersOf(manifest) : []));
    const required = declared.filter((name) => !manifest.peerDependenciesMeta?.[name]?.optional);
    expect(required.filter((name) => !imported.includes(name) && !passedOn.includes(name))).toEqual([]);
  });

  it("imports Node's modules only if it is a Node adapter, and then with their prefix", () => {
    const isAllowed = (name) => NODE_ADAPTERS.includes(folder) && name.startsWith('node:');
    expect(imported.filter((name) => isBuiltin(name) && !isAllowed(name))).toEqual([]);
  });
});

describe('the all-in-one', () => {
  const manifests = packages().map(({ manifest }) => manifest);

  it("has the packages' dependencies", () => {
    expect(root.manifest.dependencies).toEqual(Object.assign({}, ...manifests.map(({ dependencies }) => dependencies)));
  });

  // npm refuses an install over an optional peer of the wrong version, though the user may want no adapter at all.
  it("has the packages' peers as optional ones, of any version", () => {
    const peers = manifests.flatMap(peersOf).filter((name) => !isOurs(name));
    const each = (value) => Object.fromEntries(peers.map((name) => [name, value]));
    expect(root.manifest.peerDependencies).toEqual(each('*'));
    expect(root.manifest.peerDependenciesMeta).toEqual(each({ optional: true }));
  });
});
