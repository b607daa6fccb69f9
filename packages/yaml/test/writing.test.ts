import { t } from '@mapwright/annotations';
import { LimitError } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { samples, textDamage } from '../../../testing/random-models/index.ts';
import { mapper, read, write } from './reading.ts';

/** What this package and another library, as YAML 1.1 and as 1.2, read from a text. */
const readings = (yaml) => [read(yaml), parse(yaml, { version: '1.1' }), parse(yaml, { version: '1.2' })];

const unit = fc.constantFrom(
  ...'ae01_.:-+#\'"\\ \t\r\n,[]{}&*!|>%@`?=~é😀\0\x7f\x85\xa0\u2028\uFEFF\uFFFF',
  ...['\ud800', '\n', '\n', '---', '...', '<<', 'no', 'null', '0x', '2024-01-01', '.inf'],
);
const strings = fc.string({ unit, maxLength: 6 });

describe('output', () => {
  const value = {
    name: 'web',
    ports: [80],
    env: [{ a: 1, b: [[1, 2], []] }],
    script: 'a\n\n  b\n',
    none: {},
    no: null,
  };

  it('is in block style', () => {
    expect(write(value)).toBe(
      "name: web\nports:\n  - 80\nenv:\n  - a: 1\n    b:\n      - - 1\n        - 2\n      - []\nscript: |\n  a\n\n    b\nnone: {}\n'no': null\n",
    );
  });

  it('honours indent, and takes two spaces for what YAML cannot have', () => {
    expect(write({ a: { b: [{ c: 1, d: 2 }] } }, t.any, { indent: 4 })).toBe(
      'a:\n    b:\n        - c: 1\n          d: 2\n',
    );
    for (const indent of [0, '\t', true]) expect(write(value, t.any, { indent })).toBe(write(value));
  });

  it.each(['1.2.3', 'http://a.example/b?c#d', '--flag', "it's", 'a, b', 'Zoë 😀', '500m', 'a:b', '10.0.0.1', 'C:\\x'])(
    'has no quotes around %s',
    (text) => expect(write(text)).toBe(`${text}\n`),
  );

  it.each([
    ...'y N no Off ~ null << = 007 1.10 1e3 e123456 0b1 0o7 0x1F 1_000 22:22 1:30.5 .inf 2024-01-01 :a'.split(' '),
    '',
    '2001-12-14 21:59:43.10 -5',
  ])('quotes %j, as a key too', (text) => expect(write({ [text]: text })).toBe(`'${text}': '${text}'\n`));

  it('has numbers that YAML 1.1 takes for numbers', () => {
    const numbers = [1e21, 1e-7, 1.5e300, -0, Infinity, -Infinity, Number.NaN];
    const yaml = '- 1.0e+21\n- 1.0e-7\n- 1.5e+300\n- -0.0\n- .inf\n- -.inf\n- .nan\n';
    expect([write(numbers), write(numbers, t.array(t.double))]).toEqual([yaml, yaml]);
    expect(readings(yaml)).toEqual([numbers, numbers, numbers]);
    expect(write(['1.10', '1e5'], t.array(t.decimal))).toBe('- 1.10\n- !!float 1e5\n');
    expect(read('!!float 1e5', t.decimal)).toBe('1e5');
  });

  it('has a Date as a timestamp', () => {
    const date = new Date('2024-01-02T03:04:05.006Z');
    expect(write({ date })).toBe('date: 2024-01-02T03:04:05.006Z\n');
    expect(parse(write(date), { version: '1.1' })).toEqual(date);
  });

  it('has keys of any length', () => {
    const long = [{ ['k'.repeat(2000)]: { a: 1 }, b: 2 }];
    expect(readings(write(long))).toEqual([long, long, long]);
  });

  it('has raw JSON as YAML, and embedded JSON as a string', () => {
    const type = t.object({ raw: t.raw, embedded: t.embedded(t.array(t.int)) });
    const yaml = write({ raw: '{\t"a": [1.10, "no", null], "b\\"": {}}', embedded: [1] }, type);
    expect(yaml).toBe(`raw:\n  a:\n    - 1.10\n    - 'no'\n    - null\n  b": {}\nembedded: '[1]'\n`);
    expect(read(yaml, type)).toEqual({ raw: '{"a":[1.10,"no",null],"b\\"":{}}', embedded: [1] });
    expect(() => write('{"a":1,"a":2}', t.raw)).toThrow(/repeats a key/);
  });

  it('keeps every character, for readers of either version', () => {
    const keepsAll = (text, indent) => {
      for (const held of [text, { [text]: [text, { a: text }], z: text }]) {
        const yaml = write(held, t.any, { indent });
        expect(readings(yaml), yaml).toEqual([held, held, held]);
      }
    };
    fc.assert(fc.property(strings, fc.constantFrom(1, 2, 4), keepsAll), { seed: 5, numRuns: 1000 });
  });
});

describe('random models', () => {
  // Raw JSON comes back with other white space.
  const usable = { strings, allows: (kind) => kind !== 'raw' };

  it('read back equal', () => {
    const roundTrips = ({ type, value }, options) => {
      const yaml = write(value, type, options);
      expect(read(yaml, type, { unknownProperties: 'fail' }), yaml).toEqual(value);
    };
    const options = fc.record({ indent: fc.constantFrom(1, 2, 4), typeTags: fc.boolean() });
    fc.assert(fc.property(samples(usable), options, roundTrips), { seed: 5, numRuns: 300 });
  });

  it('read damaged text, or refuse it with a position', () => {
    const isOrderly = ({ type, value }, damage) => {
      const { ok, error } = mapper.tryReadValue(damage(write(value, type)), type);
      if (ok || error instanceof LimitError) return;
      for (const place of error.issues ?? [error]) {
        expect(place).toMatchObject({ line: expect.any(Number), column: expect.any(Number) });
        expect(place.code).not.toBe('exception');
      }
    };
    fc.assert(fc.property(samples(usable), textDamage, isOrderly), { seed: 5, numRuns: 200 });
  });
});
