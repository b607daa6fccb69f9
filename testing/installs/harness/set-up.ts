import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { checkout, pnpm, run } from './commands.ts';
import { scratchAt, writeFiles } from './scratch.ts';

type Scratch = ReturnType<typeof scratchAt>;

/** Kept out of the workspace, so that neither its install nor one from the git URL has to fetch them. */
const TOOLS = {
  '@arethetypeswrong/cli': '0.18.5',
  '@swc/core': '1.16.31',
  '@types/node': '20.19.43',
  esbuild: '0.28.2',
  publint: '0.3.25',
  'typescript-5.9': 'npm:typescript@5.9.3',
  'typescript-6': 'npm:typescript@6.0.3',
  'typescript-7': 'npm:typescript@7.1.2',
  vite: '8.4.4',
  vitest: '4.1.12',
};

async function packLastCommit({ root, clone, tarballs }: Scratch) {
  await run(root, 'git', 'clone', '--quiet', checkout, clone);
  await pnpm(clone, 'install', '--frozen-lockfile');
  // With the checkout's cache, a commit's packages are built once for these checks and the tests.
  const cache = `--cache-dir=${join(checkout, '.turbo/cache')}`;
  await pnpm(clone, 'exec', 'turbo', 'run', 'build', '--filter=./packages/*', '--output-logs=errors-only', cache);
  await pnpm(clone, 'pack', '--filter=./packages/*', '--pack-destination', tarballs);
  await pnpm(clone, 'pack', '--pack-destination', tarballs);
}

async function installKit({ kit, packages, allInOne, tarballOf }: Scratch) {
  const manifests = [allInOne(), ...packages()].map(({ manifest }) => manifest);
  const tested = Object.assign({}, ...manifests.map(({ devDependencies }) => devDependencies));
  const frameworks = Object.keys(allInOne().manifest.peerDependencies).map((name) => [name, tested[name]]);
  const ours = manifests.map((manifest) => [manifest.name, `file:${tarballOf(manifest)}`]);
  const dependencies = { ...TOOLS, ...Object.fromEntries([...frameworks, ...ours]) };
  writeFiles(kit, { 'package.json': { private: true, type: 'module', dependencies } });
  await pnpm(kit, 'install', '--ignore-scripts', '--no-frozen-lockfile');
}

export default async function setUp(project: TestProject) {
  const scratch = scratchAt(realpathSync(mkdtempSync(join(tmpdir(), 'mapwright-installs-'))));
  const tearDown = () => {
    if (process.env.KEEP_SCRATCH) console.log(`Kept ${scratch.root}`);
    else rmSync(scratch.root, { recursive: true, force: true });
  };
  try {
    await packLastCommit(scratch);
    await installKit(scratch);
  } catch (error) {
    tearDown();
    throw error;
  }
  project.provide('scratch', scratch.root);
  return tearDown;
}
