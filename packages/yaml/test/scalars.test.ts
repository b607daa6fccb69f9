import { JsonBeforeRead, JsonFormat, JsonIdentityInfo, JsonProperty, t } from '@mapwright/annotations';
import { ExactNumber, LimitError, ParseError } from '@mapwright/core';
import { isoDate } from '@mapwright/time';
import { describe, expect, it } from 'vitest';
import { placesOf, read, write } from './reading.ts';

const TEXTS = ['no', '007', '1.10', '0x1F', '2024-01-01', 'True', '1e3', '.inf', '+1', '010', '1_000', '1:30'];

describe('a plain scalar', () => {
  it.each(TEXTS)('%s stays as typed wherever a string is declared', (text) => {
    const bracketed = t.codec(t.string, { read: (wire) => `[${wire}]`, write: String });
    expect(read(text, t.string)).toBe(text);
    expect(read(`a: ${text}`, t.object({ a: t.optional(t.nullable(String)) }))).toEqual({ a: text });
    expect(read(text, t.enum([text, 'other']))).toBe(text);
    expect(read(text, bracketed)).toBe(`[${text}]`);
    expect(read(`${text}: x`, t.map(t.string, t.string))).toEqual(new Map([[text, 'x']]));
    expect(read(`${text}: x`, t.map(t.any, t.string))).toEqual(new Map([[text, 'x']]));
    expect(read(`${text}: x`)).toEqual({ [text]: 'x' });
  });

  it('is a date, in the form of its pattern too', () => {
    class Day {
      @JsonProperty(Date) @JsonFormat({ pattern: 'yyyyMMdd' }) day;
    }
    expect(read('2024-01-01', isoDate)).toBe('2024-01-01');
    expect(read('2001-12-14 21:59:43.10', t.date)).toEqual(new Date('2001-12-14T21:59:43.100Z'));
    for (const text of ['2001-12-4 9:59:43.10 -5', '!!timestamp 2001-12-04 14:59:43.100000000 Z']) {
      expect(read(text, t.date)).toEqual(new Date('2001-12-04T14:59:43.100Z'));
    }
    expect(read('day: 20240102', Day).day).toEqual(new Date('2024-01-02'));
    expect(read('1500', t.date, { dates: 'millis' })).toEqual(new Date(1500));
  });

  it('is a boolean by the words of YAML 1.1 too, but only where one is declared', () => {
    const words = '[yes, No, ON, off, y, N, true, FALSE]';
    expect(read(words, t.array(Boolean))).toEqual([true, false, true, false, true, false, true, false]);
    expect(read(words)).toEqual(['yes', 'No', 'ON', 'off', 'y', 'N', true, false]);
    expect(read('yes: a', t.map(Boolean, String))).toEqual(new Map([[true, 'a']]));
  });

  it('is null in a string only by the words for null, and then needs t.nullable', () => {
    expect(read('[~, null, "null"]', t.array(t.nullable(String)))).toEqual([null, null, 'null']);
    expect(placesOf('a:', t.object({ a: String }))).toEqual(['unexpected-null /a 1:1']);
    expect(read('NULL', t.enum(['NULL', 'NOT NULL']))).toBe('NULL');
  });

  it('keeps its text through @JsonBeforeRead, unless that changes it', () => {
    class Release {
      @JsonBeforeRead()
      static counted(plain) {
        return { ...plain, count: plain.count + 1 };
      }
      @JsonProperty(t.array(String)) codes;
      @JsonProperty(t.int) count;
    }
    expect({ ...read('codes: [1.10, 007, True]\ncount: 1', Release) }).toEqual({
      codes: ['1.10', '007', 'True'],
      count: 2,
    });
  });

  it("keeps its text as an object's id", () => {
    @JsonIdentityInfo({ generator: 'property' })
    class Agent {
      @JsonProperty(String) id;
      @JsonProperty(t.optional(() => Agent)) boss;
    }
    const [a, b, c] = read("[{id: 007, boss: 7}, {id: 7, boss: true}, {id: true, boss: '007'}]", t.array(Agent));
    expect([a.id, a.boss === b, b.boss === c, c.boss === a]).toEqual(['007', true, true, true]);
  });

  it('may be a placeholder', () => {
    const type = t.object({ port: t.int, debug: Boolean, zip: String });
    const yaml = 'port: ${PORT}\ndebug: ${DEBUG:false}\nzip: "${ZIP}"';
    expect(read(yaml, type, { placeholders: { PORT: '80', ZIP: '007' } })).toEqual({
      port: 80,
      debug: false,
      zip: '007',
    });
  });
});

describe('a quoted scalar', () => {
  it('is a string', () => {
    const type = t.object({ a: t.int, b: Boolean });
    expect(placesOf(`a: '5'\nb: "yes"`, type)).toEqual(['wrong-type /a 1:4', 'wrong-type /b 2:4']);
    expect(read(`'5'`, t.int, { coercion: { stringToNumber: true } })).toBe(5);
  });
});

describe('numbers', () => {
  it('keep every digit', () => {
    expect(read('[9007199254740993, 0xFFFFFFFFFFFFFFFF]', t.array(t.bigint))).toEqual([
      9007199254740993n,
      2n ** 64n - 1n,
    ]);
    expect(read('[1.10, 0.12345678901234567890]', t.array(t.decimal))).toEqual(['1.10', '0.12345678901234567890']);
    expect(read('1.10', t.any, { exactNumbers: true })).toEqual(new ExactNumber('1.10'));
    expect(read('9007199254740993')).toBe(9007199254740993n);
    expect(placesOf('9007199254740993', t.int)).toEqual(['lost-digits  1:1']);
  });

  it('have the forms of the core schema', () => {
    const yaml = '[0x1F, 0o17, +1, .5, 1e3, 007, 09, -.inf, .NaN]';
    const numbers = [31, 15, 1, 0.5, 1000, 7, 9, -Infinity, Number.NaN];
    expect(read(yaml, t.array(t.double))).toEqual(numbers);
    expect(read(yaml)).toEqual(numbers);
    expect(() => read('.inf', t.number)).toThrow(/t\.double/);
    expect(read('0x1F: a', t.map(t.int, String))).toEqual(new Map([[31, 'a']]));
    expect(placesOf('010: a', t.map(t.union(t.int, String), String))).toEqual(['invalid-value /010 1:1']);
    expect(placesOf('31: a\n0x1F: b', t.map(t.int, String))).toEqual(['duplicate /0x1F 2:1']);
  });

  it.each(['010', '-0644', '1:30', '1_000', '0b11', '!!int 010'])(
    'refuse %s, on which YAML 1.1 and 1.2 differ',
    (text) => {
      for (const type of [t.int, t.number, t.double, t.bigint, t.decimal, t.nullable(t.int)]) {
        expect(() => read(text, type)).toThrow(/YAML 1\.1/);
      }
      expect(() => read(`${text}: a`, t.map(t.int, String))).toThrow(/line 1/);
    },
  );

  it('are bounded in length, while text of digits is not', () => {
    const digits = '1'.repeat(1001);
    for (const type of [t.any, t.bigint, t.raw]) expect(() => read(digits, type)).toThrow(LimitError);
    expect(read(digits, t.string)).toBe(digits);
  });
});

describe('a union', () => {
  it.each([5, '5', true, 'true', 'no', '1.10'])('gives %j back as it was', (value) => {
    const bare = t.union(t.string, t.int, t.boolean);
    const inside = t.union(...[String, t.int, Boolean].map((type) => t.object({ a: t.array(type) })));
    expect(read(write(value, bare), bare)).toBe(value);
    expect(read(write({ a: [value] }, inside), inside)).toEqual({ a: [value] });
  });

  it('changes the meaning of a scalar only if no type takes it as it is', () => {
    expect(read('no', t.union(Boolean, String))).toBe('no');
    expect(read('no', t.union(Boolean, t.int))).toBe(false);
    expect(read('1.10', t.union(String, t.int))).toBe('1.10');
    expect(read('010', t.union(String, t.int))).toBe('010');
    expect(read('[007]', t.union(String, t.array(String)))).toEqual(['007']);
  });

  it('constructs each object once, however deep it is nested', () => {
    let made = 0;
    class Leaf {
      @JsonProperty(t.int) n = ++made;
    }
    const Tree = t.union(
      t.object({ leaf: Leaf, next: t.optional(() => Tree), a: String }),
      t.object({ leaf: Leaf, next: t.optional(() => Tree), b: String }),
    );
    const yaml = `${'{leaf: {n: 1}, b: 007, next: '.repeat(40)}{leaf: {n: 1}, b: 007}${'}'.repeat(40)}`;
    expect(read(yaml, Tree).next.b).toBe('007');
    expect(made).toBe(41);
  });
});

describe('a standard tag', () => {
  it('says what a scalar is', () => {
    expect(read('[!!str 5, !!int "5", !!float 1, !!bool yes, !!null "", ! 5]')).toEqual(['5', 5, 1, true, null, '5']);
    expect(placesOf('!!str 5', t.int)).toEqual(['wrong-type  1:1']);
    expect(placesOf('!!int 5', t.string)).toEqual(['wrong-type  1:1']);
  });

  it('gives bytes, sets and ordered maps', () => {
    expect(read('!!binary |\n  AQID\n  BA==\n', t.bytes)).toEqual(Uint8Array.of(1, 2, 3, 4));
    expect(read('!!set {1, 007}', t.set(String))).toEqual(new Set(['1', '007']));
    expect([...read('!!omap [b: 1, a: 2]', t.map(String, t.int)).keys()]).toEqual(['b', 'a']);
  });

  it.each(['!!int 1.5', '!!bool maybe', '!!map [a]', '!!seq a', '!!str {}', '!!set {a: 1}', '!!omap [a: 1, a: 2]'])(
    'refuses %s',
    (yaml) => expect(() => read(yaml)).toThrow(ParseError),
  );
});
