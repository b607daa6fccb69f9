import { annotate, JsonCoerce, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper({ syntax: 'json5' });
const hintOf = (run) => failureOf(MappingError, run).issues[0].message.split('; ')[1];
/** The descriptors that a hint names. */
const advised = (run) => [...hintOf(run).matchAll(/\bt\.(\w+)/g)].map(([, name]) => t[name]);
const Flags = t.enum({ None: 0, Read: 1, Write: 2 });
const long = `1${'0'.repeat(400)}`;

describe('a hint that names another type', () => {
  it.each([
    ['NaN', t.float, [Number.NaN]],
    ['-Infinity', t.number, [-Infinity]],
    ['"NaN"', t.float, [Number.NaN]],
    ['Infinity', t.int, [Infinity]],
    ['NaN', t.bigint, [Number.NaN]],
    ['NaN', t.decimal, [Number.NaN]],
    ['1e400', t.float, ['1e400']],
    ['1e400', t.double, ['1e400']],
    ['1.50', t.int, [1.5]],
    ['1e-400', t.int, ['1e-400']],
    ['9007199254740993.5', t.bigint, ['9007199254740993.5']],
    ['9007199254740993', t.int, [9007199254740993n]],
    ['9007199254740993', t.number, [9007199254740993n, 9007199254740992]],
    [long, t.number, [BigInt(long)]],
    ['3', Flags, [3]],
    ['8', Flags, [8]],
    ['2.00000000000000000001', Flags, ['2.00000000000000000001']],
  ])('leads to the value of %s', (json, type, expected) => {
    const types = advised(() => mapper.readValue(json, type));
    expect(types.map((each) => mapper.readValue(json, each))).toEqual(expected);
  });

  it.each([
    [Number.NaN, t.float, '"NaN"'],
    [Infinity, t.int, '"Infinity"'],
    [-Infinity, t.any, '"-Infinity"'],
    [1.5, t.int, '1.5'],
    [2 ** 70, t.int, '1.1805916207174113e+21'],
    [3, Flags, '3'],
  ])('writes %s', (value, type, expected) => {
    const [wider] = advised(() => mapper.writeValueAsString(value, { type }));
    expect(mapper.writeValueAsString(value, { type: wider })).toBe(expected);
  });

  it('works for a plain number that is no safe integer', () => {
    expect(mapper.fromPlain(2 ** 60, advised(() => mapper.fromPlain(2 ** 60, t.int))[0])).toBe(2 ** 60);
    expect(hintOf(() => mapper.fromPlain(2 ** 60, t.bigint))).toBe('pass a bigint');
    expect(mapper.fromPlain(2n ** 60n, t.bigint)).toBe(2n ** 60n);
  });

  it("keeps an enum's other values", () => {
    const Mixed = t.enum(['auto', 1]);
    expect(hintOf(() => mapper.readValue('3', Mixed))).toBe('t.union(t.enum(E), t.int) would keep it');
    expect(mapper.readValue('["auto",3]', t.array(t.union(Mixed, t.int)))).toEqual(['auto', 3]);
  });
});

describe('a hint that names an option', () => {
  it('works for an enum', () => {
    const E = ['a', null];
    expect(hintOf(() => mapper.readValue('"A"', t.enum(E)))).toMatch(/^caseInsensitiveEnums/);
    expect(mapper.readValue('"A"', t.enum(E), { caseInsensitiveEnums: true })).toBe('a');
    expect(hintOf(() => mapper.readValue('"b"', t.enum(E)))).toContain('{ fallback }');
    expect(mapper.readValue('"b"', t.enum(E, { fallback: null }))).toBeNull();
    expect(hintOf(() => mapper.readValue('{}', t.enum(E)))).toBeUndefined();
  });

  it('advises coercion only where that is enough', () => {
    expect(hintOf(() => mapper.readValue('"5"', t.int))).toMatch(/^coercion: { stringToNumber: true }/);
    expect(mapper.readValue('"5"', t.int, { coercion: { stringToNumber: true } })).toBe(5);
    for (const json of ['"1.5"', '"1e9999"', '"five"'])
      expect(hintOf(() => mapper.readValue(json, t.int))).toBeUndefined();
  });

  it.each([
    ['stringToNumber', t.int, '5', 5],
    ['scalarToString', t.string, 5, '5'],
    ['numberToBoolean', t.boolean, 1, true],
  ])("names the @JsonCoerce that overrules the mapper's %s", (pair, type, given, expected) => {
    const read = (coercion) =>
      mapper.fromPlain(
        { v: given },
        annotate(class {}, { properties: { v: [JsonProperty(type), JsonCoerce(coercion)] } }),
      ).v;
    expect(hintOf(() => read('strict'))).toBe(`@JsonCoerce({ ${pair}: true }) would convert it`);
    expect(read({ [pair]: true })).toBe(expected);
  });
});
