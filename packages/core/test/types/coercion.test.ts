import { JsonCoerce, JsonProperty, t } from '@mapwright/annotations';
import { jackson2Defaults, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (text, type, coercion) => mapper.readValue(text, type, { coercion });

describe('coercion pair by pair', () => {
  const PAIRS = [
    ['stringToNumber', '"5"', t.int, 5],
    ['stringToNumber', '"-1.5e1"', t.number, -15],
    ['stringToNumber', '"9007199254740993"', t.bigint, 9007199254740993n],
    ['stringToNumber', '"5.10"', t.decimal, '5.10'],
    ['stringToNumber', '"2"', t.enum([1, 2]), 2],
    ['stringToBoolean', '"false"', t.boolean, false],
    ['stringToBoolean', '"TRUE"', t.boolean, true],
    ['numberToBoolean', '0', t.boolean, false],
    ['numberToBoolean', '-2', t.boolean, true],
    ['scalarToString', '5.10', t.string, '5.10'],
    ['scalarToString', '9007199254740993', t.string, '9007199254740993'],
    ['scalarToString', 'false', t.string, 'false'],
    ['emptyStringToNull', '""', t.nullable(t.int), null],
  ];

  it.each(PAIRS)('%s alone reads %s', (pair, text, type, value) => {
    expect(read(text, type, { [pair]: true })).toBe(value);
    expect(read(text, type, 'lenient')).toBe(value);
    const others = Object.fromEntries(PAIRS.map(([name]) => [name, name !== pair]));
    expect(issuesOf(() => read(text, type, others))).toHaveLength(1);
    expect(issuesOf(() => read(text, type, 'strict'))).toHaveLength(1);
  });

  it('takes an empty string for null or missing only where the type allows', () => {
    const coercion = { emptyStringToNull: true };
    const type = t.object({ a: t.nullable(String), b: t.optional(Date), c: String, d: t.nullable(String) });
    expect(read('{"a":"","b":"","c":"","d":" "}', type, coercion)).toStrictEqual({ a: null, c: '', d: ' ' });
    expect(read('" \\t"', t.nullable(String), { blankStringToNull: true })).toBeNull();
  });
});

describe('lenient coercion', () => {
  it.each([
    ['1.5', 'int'],
    ['"1.5"', 'int'],
    ['"9007199254740993"', 'number'],
    ['""', 'number'],
    ['" "', 'int'],
    ['"NaN"', 'number'],
    ['"Infinity"', 'float'],
    ['"1e400"', 'float'],
    ['"0x10"', 'int'],
    ['"5 apples"', 'int'],
    ['true', 'int'],
    ['null', 'int'],
    ['"no"', 'boolean'],
    ['""', 'boolean'],
    ['0.5', 'boolean'],
    ['null', 'string'],
    ['["a"]', 'string'],
    ['{}', 'string'],
  ])('still refuses %s as t.%s', (text, name) => {
    expect(issuesOf(() => read(text, t[name], 'lenient'))).toHaveLength(1);
  });

  it('leaves an empty string a string', () => {
    expect(read('""', t.nullable(String), 'lenient')).toBe('');
  });

  it('does not apply to writing', () => {
    expect(issuesOf(() => mapper.writeValueAsString('5', { type: t.int, coercion: 'lenient' }))).toEqual([
      'wrong-type',
    ]);
  });
});

describe('@JsonCoerce', () => {
  class Part {
    @JsonProperty(t.int) size = 0;
  }
  @JsonCoerce('lenient')
  class Form {
    @JsonProperty(t.record(t.array(t.int))) counts = {};
    @JsonProperty(t.int) @JsonCoerce('strict') id = 0;
    @JsonProperty(Boolean) @JsonCoerce({ numberToBoolean: true }) active = false;
    @JsonProperty(t.optional(Part)) part;
  }

  it("on a class, reaches its properties' items but not other classes", () => {
    expect(mapper.readValue('{"counts":{"a":["1"]}}', Form).counts).toEqual({ a: [1] });
    expect(issuesOf(() => mapper.readValue('{"part":{"size":"1"}}', Form))).toEqual(['wrong-type /part/size']);
  });

  it("on a property, replaces the class's and the mapper's", () => {
    expect(mapper.readValue('{"active":1}', Form).active).toBe(true);
    expect(issuesOf(() => read('{"id":"1","active":"true"}', Form, 'lenient'))).toEqual([
      'wrong-type /id',
      'wrong-type /active',
    ]);
  });
});

describe('jackson2Defaults', () => {
  it('coerces scalars, has dates as milliseconds, and refuses unknown properties', () => {
    const jackson = new ObjectMapper(jackson2Defaults);
    const type = t.object({ count: t.int, at: Date });
    const value = jackson.readValue('{"count":"5","at":1000}', type);
    expect(jackson.writeValueAsString(value)).toBe('{"count":5,"at":1000}');
    expect(issuesOf(() => jackson.readValue('{"count":5,"at":0,"x":0}', type))).toEqual(['unknown-property /x']);
  });
});
