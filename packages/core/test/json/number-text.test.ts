import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();

describe('a written number', () => {
  it('has the text that JSON.stringify gives it', () => {
    const scaled = fc.tuple(fc.integer({ min: -2e9, max: 2e9 }), fc.constantFrom(1, 10, 100, 1000));
    const numbers = fc.oneof(
      scaled.map(([digits, scale]) => digits / scale),
      fc.integer({ min: 1, max: 999 }).map((cents) => cents / 100),
      fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0),
    );
    const agrees = (list) =>
      expect(mapper.writeValueAsString(list, { type: t.array(t.float) })).toBe(JSON.stringify(list));
    fc.assert(
      fc.property(fc.array(numbers, { minLength: 20 }), (list) => void agrees(list)),
      { seed: 7, numRuns: 300 },
    );
  });

  it('has that text on either side of each power of ten and of two', () => {
    const powers = Array.from({ length: 64 }, (_, exponent) => [10 ** (exponent - 20), 2 ** exponent]).flat();
    const list = powers.flatMap((power) =>
      [-1, -0.01, 0, 0.05, 0.1, 1].flatMap((step) => [power + step, -power - step]),
    );
    const signed = list.filter((value) => value !== 0);
    expect(mapper.writeValueAsString(signed, { type: t.array(t.float) })).toBe(JSON.stringify(signed));
    expect(mapper.writeValueAsString(signed)).toBe(JSON.stringify(signed));
  });

  it('has that text for any safe integer', () => {
    const agrees = (list) => mapper.writeValueAsString(list, { type: t.array(t.int) }) === JSON.stringify(list);
    fc.assert(fc.property(fc.array(fc.maxSafeInteger(), { minLength: 20 }), agrees), { seed: 7, numRuns: 100 });
  });

  it('keeps the sign of zero in a list or an object, unless it is an integer', () => {
    const type = t.object({ a: t.array(Number), b: t.any, c: t.int, d: t.array(t.int) });
    expect(mapper.writeValueAsString({ a: [-0], b: -0, c: -0, d: [-0] }, { type })).toBe(
      '{"a":[-0],"b":-0,"c":0,"d":[0]}',
    );
  });

  it('keeps its place in a list of any length', () => {
    const list = Array.from({ length: 20_000 }, (_, index) => [index / 4, `n${index}`]);
    expect(mapper.writeValueAsString(list, { type: t.array(t.array(t.union(Number, String))) })).toBe(
      JSON.stringify(list),
    );
    const names = list.map(([, name]) => name);
    expect(mapper.writeValueAsString(names, { type: t.array(String) })).toBe(JSON.stringify(names));
  });
});
