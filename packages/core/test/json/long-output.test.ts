import { annotate, JsonSerialize, t } from '@mapwright/annotations';
import { LimitError, MappingError, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();

const strings = fc.oneof(
  fc.string({ maxLength: 45, size: 'max' }),
  fc.string({ unit: 'binary' }),
  fc.nat(90).map((length) => 'x'.repeat(length)),
);

/** Rows whose text is some hundred kilobytes long, and in which no length repeats for long. */
const rows = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: (id % 7 ? 'n' : 'é').repeat(id % 53), tags: [id / 4, null] }));
const ROW = { id: t.int, name: String, tags: t.array(t.nullable(Number)) };

describe('compact JSON is what JSON.stringify gives', () => {
  it('for names and strings of any length and alphabet', () => {
    const agrees = (entries) => {
      const value = Object.fromEntries(entries);
      const declared = t.object(Object.fromEntries(entries.map(([name]) => [name, String])));
      for (const type of [declared, t.record(String), undefined]) {
        expect(mapper.writeValueAsString(value, { type })).toBe(JSON.stringify(value));
      }
    };
    fc.assert(fc.property(fc.array(fc.tuple(strings, strings)), agrees), { seed: 3, numRuns: 100 });
  });

  it('for a long document, wherever its values fall', () => {
    const type = t.tuple(t.array(t.int), t.array(t.object(ROW)));
    const body = rows(700);
    for (let shift = 0; shift < 60; shift++) {
      const value = [Array(shift).fill(1), body];
      expect(mapper.writeValueAsString(value, { type })).toBe(JSON.stringify(value));
    }
  });

  it('for megabytes, for a very long name, and for nothing but brackets', () => {
    const name = 'k'.repeat(40_000);
    expect(mapper.writeValueAsString({ [name]: 1 }, { type: t.object({ [name]: t.int }) })).toBe(`{"${name}":1}`);
    for (const value of [rows(30_000), Array(20_000).fill([[[]], {}])]) {
      expect(mapper.writeValueAsString(value) === JSON.stringify(value)).toBe(true);
    }
  });
});

describe('a write in the middle of another', () => {
  it('disturbs neither text, however many are under way', () => {
    const type = t.object({ before: t.array(t.object(ROW)), inner: String, after: String });
    const report = (depth, write) => ({
      before: rows(150),
      get inner() {
        return depth > 0 ? write(report(depth - 1, write)) : '';
      },
      after: 'end',
    });
    const write = (value) => mapper.writeValueAsString(value, { type });
    expect(write(report(5, write)) === JSON.stringify(report(5, JSON.stringify))).toBe(true);
  });

  it.each([
    ['a misfit', () => [rows(500), Number.NaN], MappingError],
    ['the depth limit', () => [rows(500), JSON.parse('['.repeat(600) + ']'.repeat(600))], LimitError],
  ])('leaves nothing behind when it ends in %s', (_cause, bad, kind) => {
    const using = () => {
      expect(() => mapper.writeValueAsString(bad())).toThrow(kind);
      return 'caught';
    };
    const Holder = annotate(
      class {
        before = 'é1';
        held = 0;
        after = 'é2';
      },
      { properties: { held: JsonSerialize({ using }) } },
    );
    expect(mapper.writeValueAsString([new Holder()])).toBe('[{"before":"é1","held":"caught","after":"é2"}]');
    using();
    expect(mapper.writeValueAsString([1])).toBe('[1]');
  });
});
