import { JsonIgnore, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it, vi } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class Item {
  @JsonProperty(t.int) unitCount = 1;
}
const mapper = new ObjectMapper();

describe('options', () => {
  it('given to with() make a new mapper, and leave the old one as it was', () => {
    const snake = mapper.with({ naming: snakeCase });
    const indented = snake.with({ indent: 1 });
    expect([mapper, snake, indented].map((each) => each.writeValueAsString(new Item()))).toEqual([
      '{"unitCount":1}',
      '{"unit_count":1}',
      '{\n "unit_count": 1\n}',
    ]);
  });

  it('given to a call hold for that call, where undefined changes nothing', () => {
    const lenient = mapper.with({ coercion: 'lenient' });
    expect(issuesOf(() => lenient.readValue('"1"', t.int, { coercion: 'strict' }))).toEqual(['wrong-type']);
    expect(lenient.readValue('"1"', t.int, { coercion: undefined })).toBe(1);
  });

  it('are copied, so that changing them later changes no mapper', () => {
    const options = { coercion: { stringToNumber: true }, mixIns: [], limits: { maxDepth: 5 } };
    const made = new ObjectMapper(options);
    options.coercion.stringToNumber = false;
    options.mixIns.push(mixIn(Item, { properties: { unitCount: JsonIgnore() } }));
    options.limits.maxDepth = 1;
    expect(made.readValue('[{"unitCount":"2"}]', t.array(Item))).toEqual([{ unitCount: 2 }]);
  });

  it('are read anew when one object is changed between calls', () => {
    const options = { coercion: { stringToNumber: true } };
    expect(mapper.readValue('"1"', t.int, options)).toBe(1);
    options.coercion.stringToNumber = false;
    expect(mapper.tryReadValue('"1"', t.int, options).ok).toBe(false);
  });

  it('keep their own plans, however many different ones come', () => {
    for (let index = 0; index < 300; index++) {
      expect(mapper.toPlain(new Item(), { naming: () => `n${index}` })).toEqual({ [`n${index}`]: 1 });
    }
  });

  it('keep a subclass of the mapper through with()', () => {
    class Custom extends ObjectMapper {}
    expect(new Custom().with({ indent: 2 })).toBeInstanceOf(Custom);
  });

  it.each([
    { namingStrategy: snakeCase },
    { naming: 'snake_case' },
    { unknownProperties: true },
    { coercion: { stringToInt: true } },
    { coercion: { stringToNumber: 'false' } },
    { include: 'NON_NULL' },
    { dates: 'epoch' },
    { indent: -1 },
    { indent: '//' },
    { mixIns: [Item] },
    { limits: { maxDepth: 0 } },
    { limits: { depth: 5 } },
    { codegen: false },
  ])('such as %o are refused at once, by name', (options) => {
    const named = [expect.stringContaining(`"${Object.keys(options)[0]}"`)];
    expect(mistakesOf(() => new ObjectMapper(options))).toEqual(named);
    expect(mistakesOf(() => mapper.readTree('1', options))).toEqual(named);
  });
});

describe('indent', () => {
  it.each([0, 2, 4, '\t'])('%j lays text out as JSON.stringify does', (indent) => {
    const value = { a: [1, { b: null }, [], {}], 'c\n': 'd\n', e: { f: [[true]] }, g: { h: undefined } };
    expect(mapper.writeValueAsString(value, { indent })).toBe(JSON.stringify(value, null, indent));
  });

  it('leaves raw and embedded JSON as they are', () => {
    const type = t.object({ raw: t.raw, embedded: t.embedded(t.array(t.int)) });
    expect(mapper.writeValueAsString({ raw: '[1,\n2]', embedded: [1] }, { type, indent: 2 })).toBe(
      '{\n  "raw": [1,\n2],\n  "embedded": "[1]"\n}',
    );
  });
});

describe('escapeHtml', () => {
  it('leaves nothing in keys, strings or raw JSON that could end a script', () => {
    const value = { '</script>': '"<!-- & \u2028\u2029 -->"' };
    for (const type of [t.record(String), t.record(t.raw)]) {
      const text = mapper.writeValueAsString(value, { type, escapeHtml: true });
      expect(text).not.toMatch(/[<>&\u2028\u2029]/);
      expect(JSON.parse(text)).toEqual(JSON.parse(mapper.writeValueAsString(value, { type })));
    }
  });
});

describe("codegen: 'off'", () => {
  it('never touches Function', ({ onTestFinished }) => {
    const touched = vi.fn();
    vi.stubGlobal('Function', new Proxy(Function, { apply: touched, construct: touched }));
    onTestFinished(vi.unstubAllGlobals);
    const plain = new ObjectMapper({ codegen: 'off' });
    expect(plain.writeValueAsString(plain.readValue('{}', Item))).toBe('{"unitCount":1}');
    expect(touched).not.toHaveBeenCalled();
  });
});
