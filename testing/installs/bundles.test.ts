import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { node, run } from './harness/commands.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { kit, tool } = scratchAt(inject('scratch'));

/** Bundles for a browser, and gives what the bundle prints and the packages that have code in it. */
async function bundle(name, source) {
  const folder = writeFiles(join(kit, `bundle-${name}`), { 'main.ts': source });
  const options = [
    '--bundle',
    '--minify',
    '--target=es2022',
    '--format=esm',
    '--outfile=out.js',
    '--metafile=meta.json',
  ];
  await run(folder, tool('esbuild'), 'main.ts', ...options);
  const { inputs } = JSON.parse(readFileSync(join(folder, 'meta.json'), 'utf8')).outputs['out.js'];
  const packages = Object.keys(inputs)
    .filter((path) => path !== 'main.ts' && inputs[path].bytesInOutput > 0)
    .map((path) => path.match(/(\w+)(\/dist)?\/(index|bundle)\.js$/)?.[1] ?? path);
  return { printed: (await node(folder, 'out.js')).trim(), packages: packages.sort() };
}

describe.each([
  ['packages', (folder) => `@mapwright/${folder}`],
  ['all-in-one', () => 'mapwright'],
])('a minified bundle from the %s', (name, from) => {
  it('has only the packages that a model uses, and keeps what standard decorators need', async () => {
    const source = `
      import { JsonProperty, t } from '${from('annotations')}';
      import { ObjectMapper } from '${from('core')}';
      import { snakeCase } from '${from('naming')}';
      import { oneOf } from '${from('polymorphism')}';
      class User { @JsonProperty(t.bigint) id!: bigint }
      console.log(new ObjectMapper().readValue('{"id":505874924095815681}', User).id);`;
    expect(await bundle(`${name}-model`, source)).toEqual({
      printed: '505874924095815681n',
      packages: ['annotations', 'core'],
    });
  });

  it('has no mapper where a model is only declared', async () => {
    const source = `
      import { JsonProperty } from '${from('annotations')}';
      class User { @JsonProperty(String) name = 'ada' }
      console.log(new User().name);`;
    expect(await bundle(`${name}-declared`, source)).toEqual({ printed: 'ada', packages: ['annotations'] });
  });
});
