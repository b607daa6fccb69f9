import { JsonAnyGetter, JsonInclude, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

describe("the inclusion of a map's contents", () => {
  class Row {
    @JsonProperty(t.map(String, t.any)) @JsonInclude('always', { content: 'non-empty' }) cells = new Map([
      ['a', ''],
      ['b', 0],
    ]);
    @JsonProperty(t.record(t.nullable(t.int))) other = { a: null };
    @JsonAnyGetter() rest = { c: null };
  }

  it("follows the property's rule, and else the option", () => {
    expect(mapper.writeValueAsString(new Row())).toBe('{"cells":{"b":0},"other":{"a":null},"c":null}');
    expect(mapper.writeValueAsString(new Row(), { includeContent: 'non-null' })).toBe('{"cells":{"b":0},"other":{}}');
  });

  it("follows the class's rule", () => {
    @JsonInclude('always', { content: (value) => value > 1 })
    class Counts {
      @JsonProperty(t.array(t.record(t.int))) all = [{ a: 1, b: 2 }];
    }
    expect(mapper.writeValueAsString(new Counts())).toBe('{"all":[{"b":2}]}');
  });

  it('takes nothing out of raw JSON that is read', () => {
    expect(mapper.fromPlain({ a: null }, t.raw, { includeContent: 'non-null' })).toBe('{"a":null}');
  });
});

describe('sortMapKeys', () => {
  it('sorts text by its code units, and numbers and dates by their value', () => {
    const maps = [
      new Map([
        ['b', 1],
        ['a', 2],
      ]),
      new Map([
        [10, 1],
        [-2, 2],
        [9n, 3],
      ]),
      { b: 1, a: 2 },
    ];
    expect(mapper.writeValueAsString(maps, { sortMapKeys: true })).toBe(
      '[{"a":2,"b":1},{"-2":2,"9":3,"10":1},{"a":2,"b":1}]',
    );
    expect(mapper.writeValueAsString(maps[0], { sortProperties: true })).toBe('{"b":1,"a":2}');
  });
});

describe('a record with checked keys', () => {
  const Names = t.record(t.int, { keys: t.literal('en', 'de') });

  it('has each of them and no other', () => {
    expect(mapper.readValue('{"en":1,"de":2}', Names)).toEqual({ en: 1, de: 2 });
    expect(issuesOf(() => mapper.readValue('{"en":1,"de":2,"fr":3}', Names))).toEqual(['invalid-value /fr']);
    expect(issuesOf(() => mapper.readValue('{"en":1}', Names))).toEqual(['missing /de']);
    expect(issuesOf(() => mapper.writeValueAsString({ fr: 3 }, { type: Names }))).toEqual(['invalid-value']);
  });

  it('may lack some where its values are optional', () => {
    expect(mapper.readValue('{"en":1}', t.record(t.optional(t.int), { keys: t.literal('en', 'de') }))).toEqual({
      en: 1,
    });
  });

  it('takes numbers as keys, both ways', () => {
    const type = t.record(String, { keys: t.int });
    expect(mapper.writeValueAsString(mapper.readValue('{"01":"a"}', type), { type })).toBe('{"1":"a"}');
    expect(issuesOf(() => mapper.readValue('{"x":"a"}', type))).toEqual(['invalid-value /x']);
  });
});
