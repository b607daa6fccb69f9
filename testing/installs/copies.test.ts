import { mkdtempSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { node } from './harness/commands.ts';
import { consumerFile, documented, RESULT } from './harness/consumer.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { kit, packages, tsc } = scratchAt(inject('scratch'));

/** Runs the body of an async function in the consumer, where `load.import` and `load.require` give each copy. */
async function evaluate(body) {
  const script = `
    import { createRequire } from 'node:module';
    const load = { import: (name) => import(name), require: createRequire(process.cwd() + '/') };
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  return JSON.parse(await node(kit, '--input-type=module', '--eval', script));
}

const copy = (way, prefix) => ({ way, prefix, kind: way === 'import' ? 'm' : 'c' });
const PAIRS = [
  [copy('require', '@mapwright'), copy('import', '@mapwright')],
  [copy('import', '@mapwright'), copy('require', '@mapwright')],
  [copy('require', 'mapwright'), copy('import', 'mapwright')],
  [copy('require', '@mapwright'), copy('import', 'mapwright')],
].map(([first, second]) => [`${first.way} of ${first.prefix}, and ${second.way} of ${second.prefix}`, first, second]);

describe.each(PAIRS)('with two copies, by %s', (_title, first, second) => {
  it('a model from the first binds with the JSON and XML mappers of the second', async () => {
    // The job stays an ES module, which can import either kind. It gets the second copy through `library`.
    const folder = writeFiles(mkdtempSync(join(kit, 'copies-')), {
      'tsconfig.json': documented('tsconfig.json'),
      [`src/model.${first.kind}ts`]: consumerFile('model.ts').replaceAll("'@mapwright/", `'${first.prefix}/`),
      [`src/library.${second.kind}ts`]: `
        export { MappingError, ObjectMapper } from '${second.prefix}/core';
        export { snakeCase } from '${second.prefix}/naming';
        export { XmlMapper } from '${second.prefix}/xml';`,
      'src/job.mts': consumerFile('job.ts')
        .replace('./model.js', `./model.${first.kind}js`)
        .replace(/@mapwright\/\w+/g, `./library.${second.kind}js`),
    });
    await node(folder, tsc('7'));

    expect(await evaluate(`return (await import('./${basename(folder)}/dist/job.mjs')).result`)).toEqual(RESULT);
  });

  it('an error of the first is an instance of the classes of the second', async () => {
    const found = await evaluate(`
      const first = await load.${first.way}('${first.prefix}/core');
      const second = await load.${second.way}('${second.prefix}/core');
      const { error } = new first.ObjectMapper().tryReadValue('{', String);
      const classes = ['MapperError', 'ParseError', 'MappingError'].filter((name) => error instanceof second[name]);
      return { oneCopy: first.MapperError === second.MapperError, classes };`);
    expect(found).toEqual({ oneCopy: false, classes: ['MapperError', 'ParseError'] });
  });
});

describe.each(['import', 'require'])('by %s', (way) => {
  it('every package loads, and the all-in-one has the same exports at its subpath', async () => {
    const folders = packages().map(({ folder }) => folder);
    const [alone, together] = await evaluate(`
      const namesIn = async (name) => [name.split('/')[1], ...Object.keys(await load.${way}(name)).sort()];
      const all = (prefix) => Promise.all(${JSON.stringify(folders)}.map((folder) => namesIn(prefix + folder)));
      return [await all('@mapwright/'), await all('mapwright/')];`);
    expect(alone.filter((names) => names.length === 1)).toEqual([]);
    expect(together).toEqual(alone);
  });

  it('the all-in-one has one copy of each class', async () => {
    const found = await evaluate(`
      const main = await load.${way}('mapwright');
      const parts = {};
      for (const folder of ['annotations', 'constraints', 'core', 'model', 'naming', 'polymorphism', 'time'])
        Object.assign(parts, await load.${way}('mapwright/' + folder));
      const { XmlMapper } = await load.${way}('mapwright/xml');
      return {
        different: Object.keys({ ...main, ...parts }).filter((name) => main[name] !== parts[name]),
        inherits: Object.getPrototypeOf(XmlMapper) === main.ObjectMapper,
      };`);
    expect(found).toEqual({ different: [], inherits: true });
  });
});
