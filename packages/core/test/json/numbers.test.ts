import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

// JSON.parse knows neither of the last two options, so they bring in the exact parser.
describe.each([{}, { duplicateKeys: 'fail' }, { syntax: 'json5' }])('numbers, with %j', (options) => {
  const mapper = new ObjectMapper(options);
  const refusal = (text, type) => mapper.tryReadValue(text, type).error?.issues[0].code;

  it.each(['0', '9007199254740991', '9007199254740993', '-9223372036854775809', '9'.repeat(1000)])(
    'keeps a bigint exact both ways (%#)',
    (text) => {
      expect(mapper.readValue(text, t.bigint)).toBe(BigInt(text));
      expect(mapper.writeValueAsString(BigInt(text))).toBe(text);
    },
  );

  it('finds a long number at any offset', () => {
    for (let spaces = 0; spaces < 40; spaces++) {
      const padded = (number) => `${' '.repeat(spaces)}["1",${number}]`;
      expect(mapper.readTree(padded('9007199254740993'))).toEqual(['1', 9007199254740993n]);
      expect(refusal(padded('1.0000000000000001'), t.tuple(String, t.int))).toBe('invalid-value');
    }
  });

  it.each([
    ['1.0', 1n],
    ['1.50e2', 150n],
    ['1200E-2', 12n],
    ['0e99999', 0n],
    ['1e23', 10n ** 23n],
    ['9.007199254740993e15', 9007199254740993n],
  ])('reads the whole number %s as a bigint', (text, value) => {
    expect(mapper.readValue(text, t.bigint)).toBe(value);
  });

  it.each(['1.5', '15e-1', '9007199254740990.5', '1e-400'])('does not round %s to an integer', (text) => {
    expect([refusal(text, t.int), refusal(text, t.bigint)]).toEqual(['invalid-value', 'invalid-value']);
  });

  it('refuses an integer that a number would change, unless it is a float', () => {
    expect(refusal('9007199254740993', t.int)).toBe('lost-digits');
    expect(() => mapper.readValue('9007199254740993', Number)).toThrow('t.bigint');
    expect(mapper.readValue('9007199254740992', Number)).toBe(2 ** 53);
    expect(mapper.readValue('9007199254740993', t.float)).toBe(2 ** 53);
  });

  it('never reads an overflow as Infinity', () => {
    const codes = [t.number, t.float, t.any].map((type) => refusal('-1e400', type));
    expect(codes).toEqual(['invalid-value', 'invalid-value', 'lost-digits']);
  });

  it('gives t.any a bigint only for an unsafe integer', () => {
    const text = '[9007199254740991,9007199254740992,-9007199254740992,1e21,5.10,"9007199254740993"]';
    expect(mapper.readTree(text)).toEqual([2 ** 53 - 1, 2n ** 53n, -(2n ** 53n), 1e21, 5.1, '9007199254740993']);
  });

  it('keeps the sign of zero', () => {
    expect(mapper.writeValueAsString(mapper.readTree('[-0,0]'))).toBe('[-0,0]');
  });

  it.each(['5.10', '0.000', '-0', '100', '1E+2', '1e400', '0.1000000000000000055511151231257827'])(
    'keeps the decimal %s as written',
    (text) => {
      const type = t.object({ price: t.decimal });
      const value = mapper.readValue(`{"price": ${text} }`, type);
      expect(value).toEqual({ price: text });
      expect(mapper.writeValueAsString(value, { type })).toBe(`{"price":${text}}`);
    },
  );
});

describe('writing a decimal', () => {
  const write = (text) => new ObjectMapper().writeValueAsString(text, { type: t.decimal });

  it('spells it as JSON does', () => {
    expect(['+1', '007', '.50', '5.', '-.5e3'].map(write)).toEqual(['1', '7', '0.50', '5', '-0.5e3']);
  });

  it.each(['', '.', '1e', 'NaN', '0x10', '1\n', '1,"admin":true'])('refuses %j', (text) => {
    expect(() => write(text)).toThrow('expected the text of a decimal number');
  });
});
