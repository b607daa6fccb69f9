import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { node, run } from './harness/commands.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { root, clone, kit, tsc } = scratchAt(inject('scratch'));

describe('@mapwright/time', () => {
  it("passes its tests with Node 26's own Temporal", async () => {
    const node26 = (await run(root, 'npx', '--yes', 'node@26.10.0', '--print', 'process.execPath')).trim();
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'packages/time', '--project=standard'];
    const printed = await run(clone, node26, ...vitest, '--testNamePattern=native Temporal', '--reporter=verbose');
    expect(printed).toMatch(/✓.* with the native Temporal/);
  });

  it.each([
    ['5.9', [], 'day.toJSON() satisfies string'],
    ['6', ['esnext.temporal'], 'day satisfies Temporal.PlainDate'],
  ])('types temporal() under tsc %s with the libs %j', async (version, libs, use) => {
    const lib = ['es2022', 'dom', ...libs];
    const folder = writeFiles(join(kit, `temporal-${version}`), {
      'tsconfig.json': { compilerOptions: { module: 'nodenext', strict: true, noEmit: true, types: [], lib } },
      'main.mts': `
        import { ObjectMapper } from '@mapwright/core';
        import { temporal } from '@mapwright/time';
        const day = new ObjectMapper().fromPlain('2024-03-05', temporal().plainDate);
        ${use};
        // @ts-expect-error: a day has no hour
        day.hour;`,
    });
    expect(await node(folder, tsc(version))).toBe('');
  });
});
