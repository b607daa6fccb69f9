import { JsonCoerce, JsonFormat, JsonInclude, JsonNulls, JsonProperty, t } from '@mapwright/annotations';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

export function values({ expectBothWays, expectWritten, mapper, read, write }: Calls): void {
  it('keeps every digit and character', () => {
    const type = t.object({ id: t.bigint, price: t.decimal, code: String, word: String, text: String, on: Boolean });
    const value = {
      id: 9007199254740993n,
      price: '5.10',
      code: '007',
      word: 'true',
      text: ' <&="+%> é😀\r\n',
      on: false,
    };
    expect(mapper().readValue(write(value, { type }), type)).toEqual(value);
  });

  it('binds lists of any length, sets and maps', () => {
    const type = t.object({ one: t.array(t.int), two: t.set(String), byName: t.map(String, t.array(t.int)) });
    const value = { one: [1], two: new Set(['a', 'b']), byName: new Map([['x', [1, 2]]]) };
    expectBothWays(value, { one: [1], two: ['a', 'b'], byName: { x: [1, 2] } }, { type });
  });

  it('spells dates as the options and @JsonFormat say', () => {
    class Event {
      @JsonProperty(Date) at = new Date(0);
      @JsonProperty(Date) @JsonFormat({ pattern: 'dd.MM.yyyy' }) day = new Date(0);
    }
    const event = make(Event, { at: new Date(5000), day: new Date('2024-02-29') });
    expectBothWays(event, { at: '1970-01-01T00:00:05.000Z', day: '29.02.2024' });
    expectBothWays(event, { at: 5, day: '29.02.2024' }, { dates: 'seconds' });
  });

  it('reads enums in any case, or as their fallback', () => {
    const type = t.object({ a: t.enum(['red', 'other'], { fallback: 'other' }), b: t.enum([1, 2]) });
    expect(read({ a: 'RED', b: 2 }, type, { caseInsensitiveEnums: true })).toEqual({ a: 'red', b: 2 });
    expect(read({ a: 'blue', b: 1 }, type)).toEqual({ a: 'other', b: 1 });
  });

  it('tells missing from null', () => {
    const type = t.object({
      a: t.optional(t.nullable(String)),
      b: t.optional(t.nullable(String)),
      c: t.nullable(t.int),
    });
    expect(read({ a: null }, type)).toStrictEqual({ a: null, c: null });
    expect(mapper().readValue(write({ a: null, b: '' }, { type }), type)).toEqual({ a: null, b: '', c: null });
  });

  it('applies @JsonNulls', () => {
    class Form {
      @JsonProperty(t.int) @JsonNulls('skip') kept = 7;
      @JsonProperty(String) @JsonNulls('empty') emptied = 'x';
      @JsonProperty(t.nullable(String)) @JsonNulls('fail') refused = 'x';
    }
    expect(read({ kept: null, emptied: null }, Form)).toEqual({ kept: 7, emptied: '', refused: 'x' });
    expect(issuesOf(() => read({ refused: null }, Form))).toEqual(['unexpected-null /refused']);
  });

  it('applies @JsonCoerce', () => {
    class Form {
      @JsonProperty(t.nullable(String)) @JsonCoerce({ emptyStringToNull: true }) a = 'x';
      @JsonProperty(t.nullable(String)) b = 'x';
    }
    expect(read({ a: '', b: '' }, Form)).toEqual({ a: null, b: '' });
  });

  it('leaves out what include and @JsonInclude say', () => {
    class Page {
      @JsonProperty(t.int) @JsonInclude('non-default') size = 20;
      @JsonProperty(t.nullable(String)) cursor = null;
      @JsonProperty(t.array(String)) tags = [];
      @JsonProperty(t.int) number = 0;
    }
    expectWritten(new Page(), { number: 0 }, { include: 'non-empty' });
  });

  it('fills placeholders with data, never with syntax', () => {
    const placeholders = { port: '80', name: '"}<a>&b=1' };
    const type = t.object({ port: t.int, name: String });
    expect(read({ port: '${port}', name: '${name}' }, type, { placeholders })).toEqual({ port: 80, name: '"}<a>&b=1' });
  });

  it('binds generic classes and embedded JSON', () => {
    class Box {
      @JsonProperty(t.param(0)) content;
    }
    const type = t.generic(Box, t.embedded(t.array(t.int)));
    expectBothWays(make(Box, { content: [1, 2] }), { content: '[1,2]' }, { type });
  });
}
