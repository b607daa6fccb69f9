import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { packagesIn } from '../../scripts/packages.mjs';
import { node, run } from './harness/commands.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { root, clone } = scratchAt(inject('scratch'));

/** Runs `changeset version` in a copy, with the committed changesets or only `bumps`, and gives the files that changed. */
async function release(name, bumps) {
  const copy = join(root, `release-${name}`);
  await run(root, 'git', 'clone', '--quiet', clone, copy);
  if (bumps) {
    for (const file of readdirSync(join(copy, '.changeset'))) {
      if (file.endsWith('.md')) rmSync(join(copy, '.changeset', file));
    }
    writeFiles(copy, { '.changeset/change.md': `---\n${bumps}\n---\n\nA change.\n` });
  }
  await node(copy, join(clone, 'node_modules/@changesets/cli/bin.js'), 'version');
  const status = await run(copy, 'git', 'status', '--porcelain', '--', '.', ':!.changeset');
  return { copy, changed: status.match(/\S+$/gm) ?? [] };
}

const versionIn = (checkout, folder) => packagesIn(checkout).find((one) => one.folder === folder).manifest.version;

describe('changeset version', () => {
  it.each([
    ['xml', 'patch'],
    ['core', 'minor'],
    ['annotations', 'minor'],
  ])('moves only %s, for a %s change to it', async (folder, bump) => {
    const { copy, changed } = await release(folder, `'@mapwright/${folder}': ${bump}`);

    expect(changed.sort()).toEqual([`packages/${folder}/CHANGELOG.md`, `packages/${folder}/package.json`]);
    const [major, minor, patch] = versionIn(clone, folder).split('.').map(Number);
    expect(versionIn(copy, folder)).toBe(
      bump === 'patch' ? `${major}.${minor}.${patch + 1}` : `${major}.${minor + 1}.0`,
    );
  });

  it('takes the committed changesets, and touches only packages', async () => {
    const { changed } = await release('committed');
    expect(changed.filter((file) => !file.startsWith('packages/'))).toEqual([]);
  });
});
