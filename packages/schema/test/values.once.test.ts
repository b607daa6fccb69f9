import { JsonCreator, JsonFormat, JsonNulls, JsonProperty, JsonSerialize, JsonValue, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { toJsonSchema, toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, terse } from './shorthand.ts';
import { expectReads, expectWrites } from './validators.ts';

describe('scalars', () => {
  it.each([
    ['t.string', t.string, { type: 'string' }],
    ['t.boolean', Boolean, { type: 'boolean' }],
    ['t.number', Number, { type: 'number' }],
    ['t.float', t.float, { type: 'number' }],
    ['t.int', t.int, { type: 'integer' }],
    ['t.bigint', t.bigint, { type: 'integer', format: 'int64' }],
    ['t.decimal', t.decimal, { type: 'number', format: 'decimal' }],
    ['t.date', Date, { type: 'string', format: 'date-time' }],
    ['t.url', URL, { type: 'string', format: 'uri' }],
    ['t.bytes', t.bytes, { type: 'string', contentEncoding: 'base64' }],
    ['t.any', t.any, {}],
    ['t.raw', t.raw, {}],
    ['a string enum', t.enum(['a', 'b']), { type: 'string', enum: ['a', 'b'] }],
    ['a numeric enum', t.enum([1, 2, 2]), { type: 'integer', enum: [1, 2] }],
    ['one literal', t.literal(1.5), { type: 'number', const: 1.5 }],
    ['the literal null', t.literal(null), { type: 'null' }],
    ['a nullable literal', t.nullable(t.literal('a')), { type: ['string', 'null'], enum: ['a', null] }],
    ['a nullable t.any', t.nullable(t.any), {}],
  ])('describes %s in both directions', (_name, type, schema) => {
    expect(terse(type, { direction: 'read' })).toEqual(schema);
    expect(terse(type, { direction: 'write' })).toEqual(schema);
  });

  it('bounds t.int for validators', () => {
    expect(toJsonSchema(t.int)).toMatchObject({ minimum: -(2 ** 53 - 1), maximum: 2 ** 53 - 1 });
  });

  it('takes literals of several kinds', () => {
    expectReads(t.literal('a', 1, true, null), { good: ['a', 1, true, null], bad: ['1', 2, false, []] });
  });

  it('takes any value of its kind for an enum with a fallback, and writes only the known', () => {
    const type = t.enum(['a', 'other'], { fallback: 'other' });
    expectReads(type, { good: ['a', 'z'], bad: [1, null] });
    expectWrites(type, { good: ['a'], bad: ['z'] });
    expect(terse(type).anyOf[0].enum).toEqual(['a', 'other']);
  });
});

describe('formats', () => {
  class Entry {
    @JsonProperty(t.bigint) @JsonFormat({ shape: 'string' }) id = 2n ** 63n - 1n;
    @JsonProperty(t.array(t.float)) @JsonFormat({ shape: 'string' }) amounts = [1e21, -1.5e-9];
    @JsonProperty(Date) @JsonFormat({ pattern: 'yyyy-MM-dd' }) day = new Date(0);
    @JsonProperty(Date) @JsonFormat({ pattern: 'dd.MM.yyyy' }) local = new Date(0);
  }

  it('shows numbers that are written as strings as strings', () => {
    expect(terse(Entry).properties.id).toEqual({ type: 'string', format: 'int64', pattern: '^-?[0-9]+$' });
    expectWrites(Entry, { good: [new Entry()] });
    expectReads(Entry, { good: [{ id: '-5', amounts: ['1.5', '1e3'] }], bad: [{ id: '1.5' }, { amounts: ['x'] }] });
  });

  it('names a date pattern only if JSON Schema has a name for it', () => {
    const { day, local } = terse(Entry).properties;
    expect([day, local]).toEqual([{ type: 'string', format: 'date' }, { type: 'string' }]);
  });

  it('writes epoch dates as numbers, and reads ISO text too', () => {
    const iso = '2024-05-01T00:00:00Z';
    expectWrites(Date, { good: [new Date(1500)], bad: [iso, 1.5] }, { dates: 'millis' });
    expectWrites(Date, { good: [new Date(1500)], bad: [iso] }, { dates: 'seconds' });
    expectReads(Date, { good: [1500, iso], bad: ['soon', true] }, { dates: 'millis' });
  });
});

describe('containers', () => {
  it('describes lists, unions and null', () => {
    const type = t.array(t.nullable(t.union(t.int, t.array(String))));
    expectReads(type, { good: [[], [1, null, ['a']]], bad: [{}, null, ['a'], [[null]], [1.5]] });
  });

  it('lets optional items end a tuple', () => {
    const type = t.tuple(String, t.optional(t.int));
    expectReads(type, { good: [['a'], ['a', 1]], bad: [[], ['a', 1, 1], [true]], badBeyond30: [[1, 'a']] });
    expectReads(t.tuple(), { good: [[]], bad: [[1]] });
  });

  it('promises distinct items only where a Set guarantees them', () => {
    expectWrites(t.set(String), { good: [new Set(['a', 'b'])], bad: [['a', 'a']] });
    expectWrites(t.set(Date), { good: [new Set([new Date(0), new Date(0)])] }, { dates: 'millis' });
    expectReads(t.set(String), { good: [['a', 'a']] });
  });

  it.each([
    ['integers', t.int, '-12', '1.5'],
    ['an enum', t.enum([1, 'b']), '1', '2'],
    ['booleans', t.boolean, 'true', 'maybe'],
    ['dates', t.date, '2024-05-01T00:00:00Z', 'soon'],
    ['a union', t.union(t.int, t.literal('all')), 'all', 'some'],
  ])('describes the keys of a map of %s', (_name, key, good, bad) => {
    expectReads(t.map(key, t.int), { good: [{ [good]: 1 }], bad: [{ [good]: 'a' }, []], badBeyond30: [{ [bad]: 1 }] });
  });

  it('follows @JsonNulls, for a property and for its content', () => {
    class Form {
      @JsonProperty(t.array(String)) @JsonNulls('skip', { content: 'skip' }) tags = [];
      @JsonProperty(t.nullable(String)) @JsonNulls('fail') note = null;
    }
    expectReads(Form, { good: [{ tags: null }, { tags: [null] }, { note: 'a' }], bad: [{ note: null }] });
  });

  it('refuses a skipped null where that leaves a required property missing', () => {
    class Form {
      @JsonProperty(String) @JsonNulls('skip') name: string;
    }
    expectReads(Form, { good: [{ name: 'a' }], bad: [{ name: null }] });
  });

  it('describes embedded JSON as a string with a content schema', () => {
    expect(terse(t.embedded(t.array(t.int)))).toEqual({
      type: 'string',
      contentMediaType: 'application/json',
      contentSchema: { type: 'array', items: { type: 'integer' } },
    });
    expectReads(t.embedded(t.array(t.int)), { good: ['[1]'], bad: [[1]] });
  });
});

describe('custom code', () => {
  class Money {
    cents = 0;
  }
  const money = t.codec(t.int, { read: (cents) => make(Money, { cents }), write: ({ cents }) => cents });

  it('describes a codec by its wire type, also from a module', () => {
    const mapper = new ObjectMapper({ modules: [createModule({ codecs: [[Money, money]] })] });
    expect(terse(money)).toEqual({ type: 'integer' });
    expect(terse(t.array(Money), { mapper }).items).toEqual({ type: 'integer' });
  });

  it('describes a class that is one value by that value', () => {
    @JsonCreator({ delegate: String })
    class Email {
      @JsonValue() address: string;
      constructor(address) {
        this.address = address;
      }
    }
    expectReads(Email, { good: ['ada@example.org'], bad: [{ address: 'ada@example.org' }] });
    expectWrites(Email, { good: [new Email('ada@example.org')], bad: [{}] });
  });

  it('promises nothing of what a serializer writes', () => {
    class Price {
      @JsonProperty(Money) @JsonSerialize({ using: ({ cents }) => `${cents}c` }) amount = new Money();
    }
    expect(toOpenApiComponents([Price], { direction: 'write' }).schemas).toEqual({
      Price: { type: 'object', properties: { amount: {} }, required: ['amount'] },
    });
  });
});
