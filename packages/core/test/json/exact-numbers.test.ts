import { JsonAnyGetter, JsonAnySetter, JsonDeserialize, JsonProperty, t } from '@mapwright/annotations';
import { ExactNumber, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const plain = new ObjectMapper();
const mapper = plain.with({ exactNumbers: true });
const exact = (text) => new ExactNumber(text);

describe('exactNumbers', () => {
  it('keeps the numbers whose text a double would not give back, and only those', () => {
    const kept = ['5.10', '1.0', '1e3', '0.1234567890123456789', '1e400', '1e-400'];
    expect(mapper.readTree(`[${kept}]`)).toStrictEqual(kept.map(exact));
    expect(mapper.readTree('[5.1,7,-0,1e+21,9007199254740993]')).toStrictEqual([5.1, 7, -0, 1e21, 9007199254740993n]);
    expect(mapper.readTree('[NaN,+.50]', { syntax: 'json5' })).toStrictEqual([Number.NaN, exact('0.50')]);
    expect(plain.readTree('[5.10]')).toEqual([5.1]);
  });

  it('gives any number back as it came', () => {
    const numbers = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,24})?([eE][+-]?\d{1,3})?$/);
    const property = fc.property(numbers, (text) => {
      const json = `{"a":[${text}],"b":${text}}`;
      expect(mapper.writeValueAsString(mapper.readTree(json))).toBe(json);
      expect(mapper.writeValueAsString(mapper.fromPlain(mapper.toPlain(mapper.readTree(json)), t.any))).toBe(json);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('holds in properties, any-setters, deserializers and embedded JSON, and leaves declared numbers alone', () => {
    class Row {
      @JsonProperty(t.float) declared;
      @JsonProperty(t.any) data;
      @JsonProperty(t.any) @JsonDeserialize({ using: (input) => input }) custom;
      @JsonProperty(t.embedded(t.any)) inner;
      @JsonAnySetter() @JsonAnyGetter() rest = {};
    }
    const rest = String.raw`"data":2.50,"custom":{"a":3.50},"inner":"{\"a\":[4.50,1]}","other":5.50}`;
    const row = mapper.readValue(`{"declared":1.50,${rest}`, Row);
    expect({ ...row }).toStrictEqual({
      declared: 1.5,
      data: exact('2.50'),
      custom: { a: exact('3.50') },
      inner: { a: [exact('4.50'), 1] },
      rest: { other: exact('5.50') },
    });
    expect(mapper.writeValueAsString(row)).toBe(`{"declared":1.5,${rest}`);
  });

  it('holds in streams, in updates and for handlers', async () => {
    const records = [];
    for await (const record of mapper.readValues(['{"a":1.10}\n{"a":2.20}\n'], t.any)) records.push(record.a);
    expect(records).toStrictEqual([exact('1.10'), exact('2.20')]);
    const type = t.record(t.any);
    expect(mapper.updateValue({ a: exact('1.0') }, '{"a":2.0}', { type })).toStrictEqual({ a: exact('2.0') });
    const seen = [];
    mapper.readValue('{"a":1.10}', t.object({}), { unknownProperties: ({ value }) => void seen.push(value) });
    expect(seen).toStrictEqual([exact('1.10')]);
  });
});

describe('an ExactNumber', () => {
  it('binds by fromPlain as the number that it is', () => {
    const type = t.tuple(t.decimal, t.float, t.int, t.bigint, t.raw);
    const given = ['5.10', '5.10', '1.0', '1e20', '5.10'].map(exact);
    expect(plain.fromPlain(given, type)).toEqual(['5.10', 5.1, 1, 10n ** 20n, '5.10']);
    expect(issuesOf(() => plain.fromPlain(exact('1.00000000000000000001'), t.int))).toEqual(['invalid-value']);
  });

  it('is written and can be declared without the option', () => {
    expect(plain.writeValueAsString(exact('5.10'))).toBe('5.10');
    expect(plain.writeValueAsString({ a: exact('5.10') }, { indent: 1 })).toBe('{\n "a": 5.10\n}');
    expect(plain.readValue('[5,5.10]', t.array(ExactNumber))).toStrictEqual([exact('5'), exact('5.10')]);
  });

  it.each(['', '1,"admin":true', 'NaN', '0x10', '1e', ' 1', '1\n', 5, undefined])('cannot be made of %j', (text) => {
    expect(() => exact(text)).toThrow(TypeError);
  });

  it("is in JSON's syntax, and cannot be changed", () => {
    const number = exact('+007.50');
    expect([`${number}`, Number(number), JSON.stringify(number)]).toEqual(['7.50', 7.5, '"7.50"']);
    expect(Reflect.set(number, 'text', '1,"admin":true')).toBe(false);
  });

  it('is known to another copy of core', async () => {
    vi.resetModules();
    const other = await import('@mapwright/core');
    expect(other.ObjectMapper).not.toBe(ObjectMapper);
    expect(new other.ObjectMapper().writeValueAsString([exact('5.10')])).toBe('[5.10]');
    expect(mapper.readTree('5.10')).toBeInstanceOf(other.ExactNumber);
  });
});
