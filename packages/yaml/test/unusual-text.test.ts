import { JsonProperty, t } from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { all, mapper, placesOf, read, write } from './reading.ts';

describe('keys', () => {
  it('mean the same in an !!omap as in a mapping', () => {
    expect(read('!!omap [0x10: a]', t.map(t.int, String))).toEqual(new Map([[16, 'a']]));
    expect(placesOf('!!omap [010: a]', t.map(t.int, String))).toEqual(['invalid-value /010 1:9']);
  });

  it('are in a !!set once', () => {
    expect(read('!!set {a, b, a}', t.array(String), { duplicateKeys: 'last' })).toEqual(['a', 'b']);
  });

  it('may be timestamps with spaces', () => {
    const dates = read('2001-12-14 21:59:43.10 -5: a\n2024-01-01: b', t.map(t.date, String));
    expect([...dates.keys()]).toEqual([new Date('2001-12-15T02:59:43.100Z'), new Date('2024-01-01')]);
  });

  it('do not take in a byte-order mark', async () => {
    const yaml = '# header\n\uFEFFport: 1\n';
    expect(() => read(yaml)).toThrow(/byte-order mark .* line 2/);
    await expect(all(mapper.readValues(yaml, t.any))).rejects.toThrow(/byte-order mark .* line 2/);
  });
});

describe('a file with only comments', () => {
  it('is an object with no properties to a class with subtypes', () => {
    @JsonTypeInfo({ property: 'kind', defaultImpl: () => Disk })
    @JsonSubTypes(() => ({ disk: Disk }))
    class Store {}
    class Disk extends Store {
      @JsonProperty(String) path = '/tmp';
    }
    expect(read('# nothing', Store)).toStrictEqual(new Disk());
    expect(mapper.updateValue(new Disk(), '# nothing').path).toBe('/tmp');
  });
});

describe('a ParseError', () => {
  it('refuses a tag that a directive makes very long', () => {
    expect(() => read(`%TAG !a! ${'x'.repeat(2000)}\n---\n- !a!b 1`)).toThrow(/tag is longer than 1024 .* line 3/);
  });

  it.each([
    ['hosts: [${HOST}]', /a placeholder needs quotes/],
    ['a: "abc\nb: 1', /may not be closed/],
    ['a: [1, 2\nb: 1', /may not be closed/],
  ])('names the cause in %j', (yaml, hint) => {
    expect(() => read(yaml)).toThrow(hint);
  });
});

describe('t.raw', () => {
  it('finds the end of each string', () => {
    const json = JSON.stringify({ 'a"': ['\\', '', '"],{'], b: 1 });
    expect(read(write(json, t.raw), t.raw)).toBe(json);
  });

  it('writes a string with millions of escapes', () => {
    const text = `a${'"'.repeat(6_000_000)}`;
    expect(write(JSON.stringify(text), t.raw) === `${text}\n`).toBe(true);
  });
});
