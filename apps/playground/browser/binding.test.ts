import { describe, expect, it } from 'vitest';
import { usePlayground } from './playground-page.js';

const playground = usePlayground();
const { text, marks, problems, status } = playground;
const IMPORTS = "import { JsonProperty, t } from '@mapwright/annotations';\n";

describe('the results', () => {
  it('show the instance, each format and the schema', async () => {
    const instance = await text('Bound instance');
    for (const part of ['<ref *1> Order {', '9007199254740993n', 'Date(2024-02-29', 'Map(1)', '[Circular *1]'])
      expect(instance).toContain(part);
    expect(await text('JSON output')).toContain('"price": 5.10');
    expect(await text('XML output')).toContain('<Order id="9007199254740993">');
    expect(await text('YAML output')).toContain("sku: '007'");
    expect(await text('CSV output')).toMatch(/^id,placed_at,.*\n9007199254740993,/);
    expect(await text('Query string output')).toContain('&lines[0][sku]=007');
    expect(await text('JSON Schema')).toContain('"placed_at"');
    expect(await status()).toBe('No problems');
  });

  it('follow edits of the model and the input, and the direction of the schema', async () => {
    await playground.type('Model', `${IMPORTS}export default class Dot { @JsonProperty(t.int) x = 0 }`);
    await playground.type('Input', '{"x":4}');
    expect(await text('Bound instance')).toBe('Dot { x: 4 }');
    expect(await text('JSON Schema')).not.toContain('required');
    await playground.page.getByRole('radio', { name: 'Write' }).check();
    expect(await text('JSON Schema')).toContain('required');
  });

  it('stay when one format cannot be written', async () => {
    await playground.type('Model', 'export default String;');
    await playground.type('Input', '"a"');
    expect([await text('JSON output'), await text('XML output')]).toEqual(['"a"', '<root>a</root>']);
    expect(await playground.page.getByRole('region', { name: 'Query string' }).innerText()).toContain('wrapRoot');
    expect(await status()).toMatch(/^1 warning/);
  });
});

describe('picking a format', () => {
  async function pick(name) {
    await playground.page.getByRole('radio', { name }).check();
    await playground.settled();
    expect(await status()).toBe('No problems');
    return text('Input');
  }

  it('converts the input, and loses nothing on the way back', async () => {
    const json = await text('Input');
    expect(await pick('XML')).toMatch(/^<Order/);
    expect(await pick('YAML')).toMatch(/^id: /);
    expect(await pick('CSV')).toMatch(/^id,/);
    expect(await pick('Query string')).toMatch(/^id=/);
    expect(await pick('JSON')).toBe(json);
  });

  it('leaves input that was pasted in first', async () => {
    await playground.type('Input', 'id=1&placed_at=2024-01-01');
    expect(await pick('Query string')).toBe('id=1&placed_at=2024-01-01');
    expect(await pick('JSON')).toContain('"id": 1');
  });
});

describe('problems are marked and listed', () => {
  it.each([
    ['YAML', 'id: 1\nplaced_at: next week # soon', 'Input 2:12'],
    ['CSV', 'placed_at,id\nnext week,1', 'Input 2:1'],
  ])('in %s', async (name, input, place) => {
    await playground.page.getByRole('radio', { name }).check();
    await playground.type('Input', input);
    expect([await marks('Input'), await problems()]).toEqual([['next week'], [expect.stringContaining(place)]]);
  });

  it('for each issue in the input, until it is fixed', async () => {
    await playground.choose('tour', 5);
    expect((await problems()).map((each) => each.split(' MappingError')[0])).toEqual([
      'Input 3:16',
      'Input 4:23',
      'Input 5:13',
    ]);
    expect(await marks('Input')).toEqual(['"2023-02-30"', '"2"', '{']);
    expect(await status()).toMatch(/^3 errors\. Input 3:16: At \/placed_at/);

    await playground.type('Input', '{"id":1,"placed_at":"2024-01-01"}');
    expect([await problems(), await marks('Input')]).toEqual([[], []]);
  });

  it.each([
    ['Input', '{\n "id": nope}', /^Input 2:\d+ ParseError/, 'nope'],
    ['Model', 'class A {\n a = ;\n}', /^Model 2:6 Syntax/, ';'],
    [
      'Model',
      `${IMPORTS}export default class A {\n @JsonProperty() a = {};\n b = 1; @JsonProperty() c!: string }`,
      /^Model 4:25 DefinitionError/,
      'c',
    ],
    ['Model', 'export default String;\n  (null as any).boom;', /^Model 2:17 TypeError/, 'boom'],
    ['Model', 'export default Object;\nconst n: number = "";', /^Model 2:7 Type: /, 'n'],
  ])('in the %s, case %#', async (editor, source, listed, marked) => {
    await playground.type(editor, source);
    expect(await problems()).toContainEqual(expect.stringMatching(listed));
    expect(await marks(editor)).toContain(marked);
  });
});

describe('an endless loop', () => {
  it('is stopped, and what came before it is shown', async () => {
    const codec = 't.codec(t.any, { read: () => new A(), write() { for (;;); } })';
    await playground.type('Model', `${IMPORTS}class A {}\nexport default ${codec};`);
    expect(await problems()).toEqual([expect.stringContaining('seconds of writing JSON')]);
    expect(await text('Bound instance')).toBe('A {}');
    await expect.poll(() => playground.page.workers().length).toBe(1);
  });

  it('gives way to the next edit', async () => {
    const started = playground.page.waitForEvent('worker');
    await playground.paste('Model', 'for (;;);');
    await started;
    await playground.type('Model', 'export default class B {}');
    expect([await text('Bound instance'), await status()]).toEqual(['B {}', 'No problems']);
    await expect.poll(() => playground.page.workers().length).toBe(1);
  });
});

describe('the presets', () => {
  it('all bind, or are refused, as their labels say', async () => {
    const presets = await playground.page.evaluate(async () => (await fetch('presets.json')).json());
    expect(presets.length).toBeGreaterThan(40);
    for (const { id, examples } of presets.slice(1)) {
      await playground.choose(id);
      expect([id, /^\d+ error/.test(await status())]).toEqual([id, examples[0].label.startsWith('Refuse')]);
    }
  }, 300_000);

  it('have addresses, keep edits over a reload, and can be reset', async () => {
    const { page } = playground;
    await playground.choose('11-ignore-extra-refuse-missing', 1);
    expect(new URL(page.url()).hash).toBe('#11-ignore-extra-refuse-missing/2');
    await playground.type('Input', '{"x":8,"y":9}');
    await page.reload();
    await playground.settled();
    expect(await text('Bound instance')).toBe('Point { x: 8, y: 9 }');

    await page.getByRole('button', { name: 'Reset' }).click();
    expect(await text('Input')).toBe('{"x":1,"z":3}');
    await page.goto(page.url().replace(/#.*/, '#no-such-preset/9'));
    await expect.poll(() => new URL(page.url()).hash).toBe('#tour/1');
  });
});
