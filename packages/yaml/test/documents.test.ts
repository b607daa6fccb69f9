import { JsonProperty, t } from '@mapwright/annotations';
import { LimitError, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';
import { mapper, placesOf, read } from './reading.ts';

const NOTHING = t.object({});

/** Twelve levels, each of which holds the one before as `level` has it. */
const levels = (first, level) =>
  [`a0: &a0 ${first}`, ...Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} ${level(`*a${n}`)}`)].join('\n');

describe('aliases', () => {
  it('give copies that share nothing, each read by its own type', () => {
    const { a, b } = read('a: &x {list: [1]}\nb: *x');
    expect([b, a === b, a.list === b.list]).toEqual([{ list: [1] }, false, false]);
    expect(read('a: &v 1.10\nb: *v', t.object({ a: t.number, b: String }))).toEqual({ a: 1.1, b: '1.10' });
  });

  it('are refused if they name no anchor, or a value that holds them', () => {
    expect(() => read('a: *x')).toThrow(/no earlier anchor at line 1, column 4/);
    expect(() => read('&a [*a]')).toThrow(/holds it at line 1, column 5/);
    expect(() => read('&a {<<: *a}')).toThrow(ParseError);
  });

  it.each([
    ['lists', levels('[]', (alias) => `[${Array(9).fill(alias)}]`)],
    ['merge keys', levels('{}', (alias) => `{${[...'abcdefghi'].map((key) => `${key}: {<<: ${alias}}`)}}`)],
    ['a long string', `a: &a ${'x'.repeat(100_000)}\nb: [${Array(200).fill('*a')}]`],
  ])('are bounded in %s, even where nothing reads them', (_what, yaml) => {
    const error = failureOf(LimitError, () => read(yaml, NOTHING));
    expect(error).toMatchObject({ limit: 'maxAliasExpansion', line: expect.any(Number) });
  });

  it('are bounded by an option', () => {
    expect(read('[&a [1], *a]', t.any, { maxAliasExpansion: 2 })).toEqual([[1], [1]]);
    expect(() => read('[&a [1], *a]', t.any, { maxAliasExpansion: 1 })).toThrow(LimitError);
  });
});

describe('merge keys', () => {
  it("let a mapping's own keys win, and then the earlier mapping's", () => {
    const { c } = read('a: &a {p: 1, q: 1, r: 1}\nb: &b {r: 2, s: 2}\nc: {p: 3, <<: [*a, *b], q: 3}');
    expect(Object.entries(c)).toEqual([
      ['p', 3],
      ['q', 3],
      ['r', 1],
      ['s', 2],
    ]);
  });

  it('are ordinary keys in quotes, and need mappings', () => {
    expect(read(`'<<': 1`)).toEqual({ '<<': 1 });
    expect(() => read('<<: 1')).toThrow(/merge key needs a mapping/);
    expect(() => read('<<: {a: 1}\n<<: {b: 1}')).toThrow(/merge a list/);
  });

  it("lose no mapping under duplicateKeys: 'last'", () => {
    expect(read('<<: {a: 1, b: 1}\n<<: {b: 2}', t.any, { duplicateKeys: 'last' })).toEqual({ a: 1, b: 2 });
  });
});

describe('keys', () => {
  it('may not be repeated, even where nothing reads them', () => {
    expect(() => read('x:\n  a: 1\n  "a": 2', NOTHING)).toThrow(/repeated at line 3, column 3/);
    expect(read('a: 1\na: 2', t.any, { duplicateKeys: 'last' })).toEqual({ a: 2 });
  });

  it('never reach a prototype', () => {
    const value = read('<<: {__proto__: {admin: true}}');
    expect([Object.keys(value), value.admin]).toEqual([['__proto__'], undefined]);
  });

  it('must be scalars', () => {
    expect(() => read('? [a]\n: 1')).toThrow(/A list stands as a key at line 1, column 3/);
    expect(() => read('a: {{ name }}')).toThrow(/needs quotes/);
  });
});

describe('depth', () => {
  const limits = { maxDepth: 3 };

  it.each([
    ['a: {b: [1]}', 'a: {b: [[]]}'],
    ['a:\n  - b: 1', 'a:\n  - b:\n      c: 1'],
    ['a: &a [[1]]\nb: *a', 'a: &a [[1]]\nb: [*a]'],
    ['a: &a {b: [1]}\nc: {<<: *a}', 'a: &a {b: [1]}\nc: [{<<: *a}]'],
  ])('is bounded exactly, in what is skipped too: %j', (fits, deeper) => {
    expect(read(fits, NOTHING, { limits })).toEqual({});
    expect(failureOf(LimitError, () => read(deeper, NOTHING, { limits })).limit).toBe('maxDepth');
  });

  it.each(['[', '- ', '{a: '])('never overflows the stack with %j', (opening) => {
    expect(failureOf(LimitError, () => read(opening.repeat(100_000))).line).toBe(1);
  });

  it('may reach the default limit', () => {
    expect(read(`${'- '.repeat(500)}1`).flat(Infinity)).toEqual([1]);
  });
});

describe('a text', () => {
  class Settings {
    @JsonProperty(t.int) port = 80;
  }

  it.each(['', '# port: 1\n', '---\n', '--- # nothing\n...\n'])(
    'with no content is null, or has no properties: %j',
    (yaml) => {
      expect(read(yaml)).toBeNull();
      expect(read(yaml, Settings).port).toBe(80);
      expect(placesOf(yaml, t.object({ a: String }))).toEqual(['missing /a 1:1']);
      expect(placesOf(yaml, t.array(String))).toEqual(['unexpected-null  1:1']);
    },
  );

  it('has one document with content', () => {
    expect(read('---\na: 1\n---\n')).toEqual({ a: 1 });
    expect(() => read('a: 1\n---\nb: 2')).toThrow(/line 3, column 1; readValues/);
  });

  it('may be UTF-16, or have a byte-order mark and any line ends', () => {
    const yaml = '\uFEFFa: |\r\n  é\r\n  x\r\nb: 1\r';
    for (const input of [yaml, Buffer.from(yaml), Buffer.from(yaml, 'utf16le')]) {
      expect(read(input)).toEqual({ a: 'é\nx\n', b: 1 });
    }
  });

  it('may be a merge patch', () => {
    expect(mapper.mergePatch({ a: 1, b: 2 }, 'a: ~\nc: 3')).toEqual({ b: 2, c: 3 });
  });
});

describe('errors', () => {
  it.each([
    ['a: b: c', /in quotes/],
    ['a: @b', /needs quotes/],
    ['a: "C:\\Users"', /backslash/],
    ['a:\xa0b\nc: d', /no-break space/],
  ])('say what would mend %j', (yaml, hint) => expect(() => read(yaml)).toThrow(hint));

  it('have the line and column of each value', () => {
    const type = t.object({ list: t.array(t.int), inner: t.object({ a: t.int, b: t.int, c: t.int }) });
    const yaml = 'list:\n  - 1 # a - b\n  -\n  - x\n  -\ninner:\n  a: "1"\n  b:\n';
    expect(placesOf(yaml, type)).toEqual([
      'unexpected-null /list/1 3:3',
      'wrong-type /list/2 4:5',
      'unexpected-null /list/3 5:3',
      'wrong-type /inner/a 7:6',
      'unexpected-null /inner/b 8:3',
      'missing /inner/c 7:3',
    ]);
  });

  it.each([
    'a: "secret',
    'a: secret: x',
    'a: !secret!x y',
    'a: !se^secret y',
    'a: *secret',
    'a: !secret',
    'a: !!int secret',
    '%TAG !secret! a\n%TAG !secret! b\n---',
  ])('never quote the input: %j', (yaml) => {
    const error = failureOf(Error, () => read(yaml));
    expect(error.message).toMatch(/line \d+, column \d+/);
    expect([error.message.includes('secret'), error.cause]).toEqual([false, undefined]);
  });
});
