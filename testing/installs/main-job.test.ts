import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, inject, it } from 'vitest';
import { readManifest } from '../../scripts/packages.mjs';
import { node, npm, pnpm } from './harness/commands.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { root, clone, kit, packages, allInOne, tarballOf, tsc } = scratchAt(inject('scratch'));
const app = join(clone, 'apps/webhooks');
const needs = Object.entries(readManifest(app).dependencies);
const chosen = packages().filter(({ manifest }) => needs.some(([name]) => name === manifest.name));
const gitUrl = `git+${pathToFileURL(clone)}`;

const filesIn = (folder, pattern) => readdirSync(folder, { recursive: true }).filter((file) => pattern.test(file));

/** A project with the source of the webhooks app, and all that it needs but Mapwright. */
function project(name, edit = (source) => source) {
  const dependencies = Object.fromEntries(needs.filter(([name]) => !name.startsWith('@mapwright/')));
  const typeRoots = [join(kit, 'node_modules/@types')];
  const folder = writeFiles(join(root, name), {
    'package.json': { private: true, type: 'module', dependencies },
    'tsconfig.json': {
      compilerOptions: {
        target: 'es2022',
        module: 'nodenext',
        types: ['node'],
        typeRoots,
        rootDir: 'src',
        outDir: 'out',
      },
    },
  });
  cpSync(join(app, 'src'), join(folder, 'src'), { recursive: true });
  for (const file of filesIn(folder, /\.ts$/)) {
    writeFileSync(join(folder, file), edit(readFileSync(join(folder, file), 'utf8')));
  }
  return folder;
}

async function expectJobToRun(folder) {
  await node(folder, tsc('7'));
  const output = await node(folder, 'out/main.js');
  for (const event of ['issues', 'pull_request', 'push']) {
    expect(output).toMatch(new RegExp(`^${event} +([1-9]\\d*) bound, \\1 write back and reread equal$`, 'm'));
  }
  expect(output).toContain('IssueLabelEvent');
  expect(output).toContain('MappingError: 5 issues');
}

describe('the webhooks app runs', () => {
  it.each(Object.entries({ npm, pnpm }))('from the tarballs of only its packages, with %s', async (name, manager) => {
    const folder = project(`tarballs-${name}`);
    await manager(folder, 'add', ...chosen.map(({ manifest }) => tarballOf(manifest)));

    expect(readdirSync(join(folder, 'node_modules/@mapwright'))).toEqual(chosen.map(({ folder }) => folder));
    await expectJobToRun(folder);
  });

  const fromAllInOne = (source) => source.replace(/'@mapwright\/\w+'/g, "'mapwright'");

  it('from the git URL, with npm', async () => {
    const folder = project('git-npm', fromAllInOne);
    await npm(folder, 'install', gitUrl);

    const installed = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(installed).toEqual(['@octokit', 'argparse', 'js-yaml', 'mapwright', 'saxes', 'xmlchars']);
    await expectJobToRun(folder);

    // npm built it without the frameworks, where a type inferred from one would silently become `any`.
    const declarations = (dist) =>
      Object.fromEntries(filesIn(dist, /\.d\.ts$/).map((file) => [file, readFileSync(join(dist, file), 'utf8')]));
    expect(declarations(join(folder, 'node_modules/mapwright/dist'))).toEqual(declarations(join(clone, 'dist')));
  });

  it('from the all-in-one tarball, with pnpm', async () => {
    const folder = project('all-in-one-pnpm', fromAllInOne);
    await pnpm(folder, 'add', tarballOf(allInOne().manifest));

    await expectJobToRun(folder);
  });
});
