import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const read = (json, type, options) => mapper.readValue(JSON.stringify(json), t.array(type), options);
const write = (values, type) => mapper.writeValueAsString(values, { type: t.array(type) });

enum Colour {
  Red = 'red',
  Green = 'green',
}
enum Level {
  Off = 0,
  High = 2,
  Below = -1,
}

describe('t.enum', () => {
  it.each([
    ['a string enum', Colour, ['red', 'green']],
    ['a numeric enum', Level, [0, 2, -1]],
    ['a const object', { Yes: 'y', No: 'n' }, ['y', 'n']],
    ['an array', ['a', 1, true], ['a', 1, true]],
  ])('reads and writes the values of %s', (_, source, values) => {
    expect(read(values, t.enum(source))).toEqual(values);
    expect(write(values, t.enum(source))).toBe(JSON.stringify(values));
  });

  it('takes neither names, nor positions, nor what every object has', () => {
    expect(issuesOf(() => read(['Red', 0, 'toString', null], t.enum(Colour)))).toEqual([
      'invalid-value /0',
      'wrong-type /1',
      'invalid-value /2',
      'unexpected-null /3',
    ]);
    expect(issuesOf(() => read(['High', '2', 1], t.enum(Level)))).toEqual([
      'wrong-type /0',
      'wrong-type /1',
      'invalid-value /2',
    ]);
  });

  it('writes no other value', () => {
    expect(issuesOf(() => write(['blue', 1], t.enum(Colour)))).toEqual(['invalid-value /0', 'wrong-type /1']);
  });

  it('reads an unknown value as the fallback, even a falsy one', () => {
    expect(read(['green', 'blue'], t.enum(Colour, { fallback: Colour.Red }))).toEqual(['green', 'red']);
    expect(read([2, 7], t.enum(Level, { fallback: Level.Off }))).toEqual([2, 0]);
  });

  it('does not fall back for null or another kind of value', () => {
    expect(issuesOf(() => read([null, {}, 5], t.enum(Colour, { fallback: Colour.Red })))).toEqual([
      'unexpected-null /0',
      'wrong-type /1',
      'wrong-type /2',
    ]);
  });

  it('does not round a number to one of its values', () => {
    const levels = t.array(t.enum(Level));
    expect(mapper.readValue('[2.0, 2e0]', levels)).toEqual([2, 2]);
    expect(issuesOf(() => mapper.readValue('[2.00000000000000000001]', levels))).toEqual(['invalid-value /0']);
  });

  it('reads any letter case under caseInsensitiveEnums, and prefers the exact one', () => {
    const options = { caseInsensitiveEnums: true };
    expect(read(['RED', 'Green'], t.enum(Colour), options)).toEqual(['red', 'green']);
    expect(read(['mb', 'MB', 'Mb'], t.enum(['mb', 'MB']), options)).toEqual(['mb', 'MB', 'mb']);
    expect(issuesOf(() => read(['RED'], t.enum(Colour), { caseInsensitive: true }))).toEqual(['invalid-value /0']);
  });
});

describe('t.literal', () => {
  it('reads and writes each of its values', () => {
    const values = ['', 0, false, null];
    expect(read(values, t.literal(...values))).toEqual(values);
    expect(write(values, t.literal(...values))).toBe('["",0,false,null]');
  });

  it('tells a value from its look-alikes', () => {
    expect(issuesOf(() => read(['1', true, 2], t.literal(1)))).toEqual([
      'wrong-type /0',
      'wrong-type /1',
      'invalid-value /2',
    ]);
    expect(issuesOf(() => write([false], t.literal(true)))).toEqual(['invalid-value /0']);
  });

  it('does not confuse types whose values are spelled alike', () => {
    expect(read([1], t.literal(1))).toEqual([1]);
    expect(read(['1'], t.literal('1'))).toEqual(['1']);
  });
});
