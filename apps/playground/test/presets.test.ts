import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { listRecipes } from '../../cookbook/src/catalog.js';
import { typeChecker } from '../src/compiler/type-checker.js';
import { derivePresets } from '../src/presets/presets.js';
import { recipeExamples } from '../src/presets/recipe-examples.js';
import { LIBRARY } from '../src/runner/library.js';
import { collectDeclarations } from '../src/site/declarations.js';

describe('the presets', () => {
  let presets = [];
  beforeAll(async () => {
    presets = await derivePresets();
  }, 120_000);

  it('have an example from each recipe that uses a mapper and needs nothing that the page lacks', () => {
    const usable = presets.filter(({ examples }) => examples.length > 0).map(({ id }) => id);
    const fitting = listRecipes().filter(({ name }) => {
      const source = readFileSync(new URL(`../../cookbook/src/recipes/${name}.ts`, import.meta.url), 'utf8');
      const imports = [...source.matchAll(/from '(?!node:)(.+)'/g)];
      return /new \w+Mapper\(/.test(source) && imports.every(([, module]) => LIBRARY.has(module));
    });
    expect(fitting.length).toBeGreaterThan(60);
    expect(usable).toEqual(expect.arrayContaining(['tour', ...fitting.map(({ name }) => name)]));
  });

  it.each([
    ['77', 'yaml'],
    ['78', 'yaml'],
    ['79', 'csv'],
    ['80', 'csv'],
  ])('have the input of recipe %s as %s', (number, format) => {
    const { examples } = presets.find(({ id }) => id.startsWith(number));
    expect(examples.map((example) => example.format)).toContain(format);
  });

  it('may import the extension interface, with its types', () => {
    const model =
      "import { presentType } from '@mapwright/core/extension';\nconst kind: number = presentType(String).kind;";
    expect(LIBRARY.get('@mapwright/core/extension')).toHaveProperty('presentType');
    expect(typeChecker(collectDeclarations())(model)).toMatchObject([{ message: expect.stringContaining("'number'") }]);
  });

  it('have models that pass the type checker, which is able to object', () => {
    const check = typeChecker(collectDeclarations());
    const models = new Set(presets.flatMap(({ examples }) => examples.map(({ model }) => model)));
    expect([...models].flatMap(check)).toEqual([]);
    expect(check(presets[0].examples[0].model.replace('t.bigint', 't.int'))).toMatchObject([{ kind: 'Type' }]);
  });
});

describe("a recipe's examples", () => {
  const examplesOf = (body) =>
    recipeExamples(
      `import { annotate, JsonProperty, t } from '@mapwright/annotations';
      import { ObjectMapper } from '@mapwright/core';
      import { snakeCase } from '@mapwright/naming';
      class Unused {}
      class Box { boxSize = 1 }
      ${body}`,
      new URL(import.meta.url),
    );

  it('have only what their type and options need, as the recipe spelled it', async () => {
    const [example] = await examplesOf(`annotate(Box, { properties: { boxSize: JsonProperty(t.int) } });
      const naming = snakeCase;
      new ObjectMapper().with({ naming }).readValue('{"a":[]}', t.array(Box), { at: '/a' });`);
    expect(example).toMatchObject({ format: 'json', input: '{"a":[]}' });
    expect(example.model.split('\n').filter(Boolean)).toEqual([
      "import { annotate, JsonProperty, t } from '@mapwright/annotations';",
      "import { snakeCase } from '@mapwright/naming';",
      'class Box { boxSize = 1 }',
      'annotate(Box, { properties: { boxSize: JsonProperty(t.int) } });',
      'const naming = snakeCase;',
      'export default t.array(Box);',
      'export const options = { naming };',
      "export const readOptions = { at: '/a' };",
    ]);
  });

  it('include refused input, and values that were only written', async () => {
    const examples = await examplesOf(`new ObjectMapper().tryReadValue('[]', Box);
      new ObjectMapper().writeValueAsString(new Box());`);
    expect(examples.map(({ label, input }) => [label, input])).toEqual([
      ['Write Box as JSON', '{\n  "boxSize": 1\n}'],
      ['Refuse Box from []', '[]'],
    ]);
  });

  it('have one for each record of a stream', async () => {
    const examples = await examplesOf(`for await (const _ of new ObjectMapper().readValues('[1,2]', t.int));`);
    expect(examples.map(({ input }) => input)).toEqual(['1', '2']);
  });

  it('leave out a call that the page would give another result for', async () => {
    const update = `new ObjectMapper().updateValue(Object.assign(new Box(), { boxSize: 2 }), '{}');`;
    expect(await examplesOf(update)).toEqual([]);
  });
});
