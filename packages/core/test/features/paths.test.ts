import { JsonAlias, JsonPath, JsonProperty, JsonView, mixIn, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class Flat {
  @JsonProperty(t.int) @JsonPath('E1', 'a') a;
  @JsonProperty(t.int) top = 0;
  @JsonProperty(t.optional(t.nullable(t.int))) @JsonPath('E1', 'E2', 'b') @JsonAlias('bee') b;
}

const mapper = new ObjectMapper();
const flat = (values) => Object.assign(new Flat(), values);

describe('@JsonPath', () => {
  it('binds nested values to flat members, and writes each object once', () => {
    const text = '{"E1":{"a":1,"E2":{"b":2}},"top":3}';
    expect(mapper.readValue(text, Flat)).toStrictEqual(flat({ a: 1, b: 2, top: 3 }));
    expect(mapper.writeValueAsString(flat({ a: 1, b: 2, top: 3 }))).toBe(text);
  });

  it('writes no object for members that are all left out', () => {
    expect(mapper.toPlain(flat({ a: 1, b: null }), { include: 'non-null' })).toEqual({ E1: { a: 1 }, top: 0 });
  });

  it('is not reached under the member name, nor renamed by a strategy', () => {
    const value = mapper.readValue('{"E1":{"a":1},"a":7,"b":7,"_top":3}', Flat, { naming: (name) => `_${name}` });
    expect(value).toStrictEqual(flat({ a: 1, top: 3 }));
  });

  it('reads aliases and any letter case', () => {
    expect(mapper.readValue('{"e1":{"A":1,"e2":{"BEE":2}}}', Flat, { caseInsensitive: true })).toMatchObject({
      a: 1,
      b: 2,
    });
  });

  it.each([
    ['{}', ['missing /E1/a']],
    ['{"E1":null}', ['missing /E1/a']],
    ['{"E1":[]}', ['wrong-type /E1']],
    ['{"E1":{"a":"x","E2":{"b":"x"}}}', ['wrong-type /E1/a', 'wrong-type /E1/E2/b']],
    ['{"E1":{"a":1,"z":1,"E2":{"z":1}}}', ['unknown-property /E1/z', 'unknown-property /E1/E2/z']],
  ])('reports %s at the nested place, once', (text, issues) => {
    expect(issuesOf(() => mapper.readValue(text, Flat, { unknownProperties: 'fail' }))).toEqual(issues);
  });

  it('updates only what is there', () => {
    expect(mapper.updateValue(flat({ a: 1, b: 2 }), '{"E1":{"E2":{"b":null}}}')).toMatchObject({ a: 1, b: null });
  });

  it('is narrowed at any of its keys', () => {
    const value = flat({ a: 1, b: 2 });
    expect(mapper.toPlain(value, { except: ['E1.E2'] })).toEqual({ E1: { a: 1 }, top: 0 });
    expect(mapper.toPlain(value, { only: ['E1.E2'] })).toEqual({ E1: { E2: { b: 2 } } });
    expect(mapper.updateValue(value, '{"E1":{"a":5,"E2":{"b":5}}}', { except: ['E1.E2'] })).toMatchObject({
      a: 5,
      b: 2,
    });
  });

  it('takes keys such as __proto__ as they are', () => {
    class Odd {
      @JsonProperty(t.optional(t.int)) @JsonPath('__proto__', 'constructor') value;
    }
    const text = '{"__proto__":{"constructor":1}}';
    expect(mapper.readValue('{}', Odd).value).toBeUndefined();
    expect(JSON.stringify(mapper.toPlain(mapper.readValue(text, Odd)))).toBe(text);
  });

  it.each([
    ['no key', [JsonPath()], /at least one key/],
    ["another member's path", [JsonPath('E1', 'a')], /is taken by/],
    ['a key that is a property', [JsonPath('top', 'x')], /"top" is taken by/],
    ['a value where another path goes on', [JsonPath('E1', 'E2')], /"E2" is taken by/],
    ['a name in a view', [JsonPath('x', 'y'), JsonView('v', { name: 'z' })], /@JsonPath/],
  ])('is a mistake with %s', (_name, decorators, reason) => {
    const mixIns = [mixIn(Flat, { properties: { more: [JsonProperty(t.int), ...decorators] } })];
    expect(mistakesOf(() => mapper.readerFor(Flat, { mixIns, view: 'v' })).join()).toMatch(reason);
  });
});

describe('the option `at`', () => {
  const text = '{"a":{"list":[{"n":1},{"n":"x"}]},"b/c":{"~":2},"":3,"big":[12345678901234567890.10],"nil":null}';

  it.each([
    ['/a/list/0/n', t.int, 1],
    ['/b~1c/~0', t.int, 2],
    ['/', t.int, 3],
    ['/big/0', t.decimal, '12345678901234567890.10'],
    ['/big', t.raw, '[12345678901234567890.10]'],
    ['/nil', t.nullable(t.int), null],
    ['/none/deeper', t.optional(t.int), undefined],
  ])('reads %s', (at, type, expected) => {
    expect(mapper.readValue(text, type, { at })).toBe(expected);
  });

  it.each(['/none', '/a/list/2', '/a/list/01', '/a/list/-', '/a/list/length', '/constructor', '/nil/x'])(
    'finds nothing at %s',
    (at) => {
      expect(issuesOf(() => mapper.readValue(text, t.any, { at }))).toEqual([`missing ${at}`]);
    },
  );

  it('reports issues by their place in the whole document', () => {
    const { issues } = failureOf(MappingError, () =>
      mapper.readValue(text, t.array(t.object({ n: t.int })), { at: '/a/list' }),
    );
    expect(issues).toMatchObject([{ path: ['a', 'list', 1, 'n'], line: 1, column: text.indexOf('"x"') + 1 }]);
  });

  it("serves updates and plain values, and '' lifts the mapper's", () => {
    const inside = mapper.with({ at: '/data' });
    expect(inside.updateValue(flat({ a: 1 }), '{"data":{"top":5},"top":6}').top).toBe(5);
    expect(inside.fromPlain({ data: 1 }, t.int)).toBe(1);
    expect(inside.readValue('2', t.int, { at: '' })).toBe(2);
  });

  it('must be a JSON Pointer', () => {
    expect(mistakesOf(() => mapper.readTree(text, { at: 'a.list' })).join()).toMatch(/JSON Pointer/);
  });
});
