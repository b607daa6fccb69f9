import { describe, expect, it } from 'vitest';
import { compile } from '../src/compiler/compile.js';
import { tour } from '../src/presets/tour.js';
import { evaluate } from '../src/runner/evaluate.js';

const IMPORTS = "import { JsonAlias, JsonProperty, t } from '@mapwright/annotations';\n";
const POINT = `${IMPORTS}class Point {\n  @JsonProperty(t.int) posX = 0;\n}\nexport default Point;\n`;

/** `marks` has each problem's editor, line and marked text. */
async function play(model, input = '{}', format = 'json') {
  const { problems, panes } = await evaluate({ model: compile(model), input, format });
  const marks = problems.map(({ editor, span: { from, to } }) => {
    const text = { model, input }[editor];
    return `${editor} ${text.slice(0, from).split('\n').length} ${text.slice(from, to)}`;
  });
  return { problems, panes, marks };
}

describe('the panes', () => {
  it.each([
    ['json', '{"posX":7}'],
    ['xml', '<p><posX>7</posX></p>'],
    ['yaml', 'posX: 7'],
    ['csv', 'Pos X\n7\n'],
    ['query', '?posX=7\n'],
  ])('show %s input in every format', async (format, input) => {
    const { panes, problems } = await play(POINT, input, format);
    expect(problems).toEqual([]);
    expect(panes).toMatchObject({
      instance: { text: 'Point { posX: 7 }' },
      json: { text: '{\n  "posX": 7\n}' },
      xml: { text: '<Point>\n  <posX>7</posX>\n</Point>' },
      yaml: { text: 'posX: 7\n' },
      csv: { text: 'posX\r\n7\r\n' },
      query: { text: 'posX=7' },
    });
    expect(JSON.parse(panes.readSchema.text).required).toBeUndefined();
    expect(JSON.parse(panes.writeSchema.text).required).toEqual(['posX']);
  });

  it("show the same order for each of the tour's formats", async () => {
    const examples = tour().examples.filter(({ label }) => label.startsWith('From'));
    const texts = [];
    for (const { model, input, format } of examples) texts.push((await play(model, input, format)).panes.json?.text);
    expect(texts).toEqual(Array(5).fill(texts[0]));
    expect(texts[0]).toContain('"gold": 2');
  });

  it('follow the options of all mappers, of a format and of a direction', async () => {
    const { panes } = await play(
      `${POINT}export const options = await Promise.resolve({ indent: 0 });
      export const readOptions = { coercion: 'lenient' };
      export const writeOptions = { naming: (name: string) => name.toUpperCase() };
      export const xmlOptions = { rootName: 'p' };
      export const yamlOptions = { wrapRoot: 'p' };
      export const csvOptions = { header: false };
      export const queryOptions = { wrapRoot: 'p', nesting: 'dots' };`,
      '{"posX":"7"}',
    );
    expect([panes.json.text, panes.xml.text, panes.yaml.text, panes.csv.text, panes.query.text]).toEqual([
      '{"POSX":7}',
      '<p><POSX>7</POSX></p>',
      'p:\n  POSX: 7\n',
      '7\r\n',
      'p.POSX=7',
    ]);
  });

  it('stay when one format cannot be written', async () => {
    const model = `${IMPORTS}class Note {\n  @JsonProperty(String) text = '';\n}\nexport default Note;`;
    const { panes, problems, marks } = await play(model, '{"text":"\\u0000"}');
    expect(panes.xml.failure).toContain('At /text');
    expect(panes.query).toEqual({ text: 'text=%00' });
    expect(problems).toMatchObject([{ severity: 'warning', kind: 'MappingError, writing XML' }]);
    expect(marks).toEqual(['model 3 text']);
  });

  it('keep the schema when the input is refused', async () => {
    expect(Object.keys((await play(POINT, '[')).panes)).toEqual(['readSchema', 'writeSchema']);
  });
});

describe('a mistake in the input is marked', () => {
  it.each([
    ['json', '{\n  "posX": "a b"\n}', 'input 2 "a b"'],
    ['json', '{\n  "posX": 1,\n}', 'input 2 ,'],
    ['json', '', 'input 1 '],
    ['json', `{"posX":\n${'1'.repeat(1001)}}`, `input 2 ${'1'.repeat(1001)}`],
    ['xml', '<p>\n<posX>a</posX></p>', 'input 2 <posX>'],
    ['yaml', 'a: 1\nposX: a b # note', 'input 2 a b'],
    ['yaml', "{ posX: 'it''s', a: 1 }", "input 1 'it''s'"],
    ['csv', 'a,posX,b\n1,a b,2', 'input 2 a b'],
    ['csv', 'a;posX\n1;"a;b"', 'input 2 "a;b"'],
    ['query', 'a=1&posX=b&c=1', 'input 1 b'],
  ])('in %s, case %#', async (format, input, mark) => {
    expect((await play(POINT, input, format)).marks).toEqual([mark]);
  });

  it('with a note when there are too many to list', async () => {
    const model = `${IMPORTS}export default t.array(t.int);\nexport const options = { limits: { maxIssues: 2 } };`;
    const { problems } = await evaluate({ model: compile(model), format: 'json', input: '["a","b","c"]' });
    expect(problems.map(({ severity }) => severity)).toEqual(['error', 'error', 'warning']);
  });
});

describe('a mistake in the model is marked', () => {
  it.each([
    ['syntax', 'class A {\n  a = ;\n}', /Expression expected/, 'model 2 ;'],
    ['no root type', 'class A {}\n', /export default/, 'model 1 '],
    ['a root that is no type', '\nexport default 42;', /type/, 'model 2 42'],
    [
      'an unknown package',
      "\nimport a from 'left-pad';\nexport default a;",
      /cannot import 'left-pad'/,
      'model 2 import a',
    ],
    [
      'an unknown import',
      "import { Nope } from '@mapwright/xml';\nclass A {\n  @Nope() a = 1;\n}",
      /no export Nope/,
      'model 3 Nope',
    ],
    ['an unknown name', 'class A {\n  @Nope() a = 1;\n}', /Nope is not defined/, 'model 2 Nope'],
    [
      'a class used too early',
      `${IMPORTS}class A {\n  @JsonProperty(B) b!: B;\n}\nclass B {}`,
      /before initialization/,
      'model 3 B',
    ],
    ['an exception', "\nthrow new Error('no');", /^no$/, 'model 2 new Error'],
    ['a thrown value', "export default String;\nthrow 'no';", /threw "no"/, 'model 1 String'],
    ['an unknown option', `${POINT}export const options = {\n  indnt: 2 };`, /no option "indnt"/, 'model 7 indnt'],
    ['options that are no object', `${POINT}export const options = 2;`, /must be an object/, 'model 6 options'],
    [
      'a property with no type',
      `${IMPORTS}export default class A {\n  @JsonProperty() a;\n}`,
      /^A\.a: its type is not known/,
      'model 3 a',
    ],
    [
      'an inherited property',
      `${IMPORTS}class A {\n  @JsonProperty() a;\n}\nexport default class B extends A {}`,
      /type is not known/,
      'model 3 a',
    ],
    [
      'a thunk that throws',
      `${IMPORTS}export default class A {\n  @JsonProperty(t.array(() => Nope)) a;\n}`,
      /Nope/,
      'model 3 a',
    ],
  ])('for %s', async (_what, model, message, mark) => {
    const { problems, marks } = await play(model);
    expect(problems[0]).toMatchObject({ severity: 'error', message: expect.stringMatching(message) });
    expect(new Set(marks)).toEqual(new Set([mark]));
  });

  it('once for each problem of a DefinitionError', async () => {
    const { marks } = await play(`${IMPORTS}export default class A {
      @JsonProperty() a;
      @JsonProperty(t.int) b = 1;
      @JsonProperty(t.int, { name: 'b' }) c = 1;
    }`);
    expect(marks).toEqual(['model 3 a', 'model 5 c']);
  });
});
