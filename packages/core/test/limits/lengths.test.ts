import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();
const limitOf = (...args) => mapper.tryReadValue(...args).error?.limit;

describe('a five-million-digit number', () => {
  const digits = '7'.repeat(5_000_000);

  it.each(['number', 'float', 'int', 'bigint', 'decimal', 'any', 'raw', 'string'])('is refused as t.%s', (name) => {
    expect(limitOf(digits, t[name])).toBe('maxNumberLength');
  });

  it.each([
    ['as a fraction', `0.${digits}`, t.float, {}],
    ['as an exponent', `1e-${digits}`, t.float, {}],
    ['as a short exponent', '1e5000000', t.bigint, {}],
    ['in hexadecimal', `0x${digits}`, t.any, { syntax: 'json5' }],
    ['in a skipped property', `{"skipped":${digits}}`, t.object({}), {}],
    ['in embedded JSON', `"${digits}"`, t.embedded(t.bigint), {}],
    ['in a coerced string', `"${digits}"`, t.bigint, { coercion: 'lenient' }],
    ['as the key of a Map', `{"${digits}":1}`, t.map(t.bigint, t.int), {}],
  ])('is refused %s, in a short message', (_where, text, type, options) => {
    const { error } = mapper.tryReadValue(text, type, options);
    expect(error).toMatchObject({ name: 'LimitError', limit: 'maxNumberLength' });
    expect(error.message).toContain('limits.maxNumberLength');
    expect(error.message.length).toBeLessThan(400);
  });

  it('is refused as a plain decimal', () => {
    expect(() => mapper.fromPlain(digits, t.decimal)).toThrow('limits.maxNumberLength');
  });

  it('is only text inside a string', () => {
    expect(mapper.readValue(`"a ${digits}"`, String)).toHaveLength(5_000_002);
  });
});

describe('maxNumberLength', () => {
  it('allows 1,000 characters by default', () => {
    expect(mapper.readValue('9'.repeat(1000), t.bigint)).toBe(10n ** 1000n - 1n);
    expect(limitOf('9'.repeat(1001), t.bigint)).toBe('maxNumberLength');
  });

  it('can be raised', () => {
    expect(mapper.readTree('9'.repeat(2000), { limits: { maxNumberLength: 2000 } })).toBe(10n ** 2000n - 1n);
  });

  it('counts every character, at any offset, and says where the number starts', () => {
    const options = { limits: { maxNumberLength: 7 } };
    for (let spaces = 0; spaces < 20; spaces++) {
      const before = `${' '.repeat(spaces)}[`;
      expect(mapper.readTree(`${before}-1.5e+1]`, options)).toEqual([-15]);
      expect(mapper.tryReadValue(`${before}-1.50e+1]`, t.any, options).error).toMatchObject({ column: spaces + 2 });
    }
  });
});

describe('maxDocumentLength', () => {
  const options = { limits: { maxDocumentLength: 4 } };

  it('counts the characters of a string', () => {
    expect(mapper.readTree('"éé"', options)).toBe('éé');
    expect(() => mapper.readTree('"ééé"', options)).toThrow(/longer than 4.*limits\.maxDocumentLength/);
  });

  it('counts the bytes of bytes', () => {
    expect(mapper.readTree(Buffer.from('"é"'), options)).toBe('é');
    expect(limitOf(Buffer.from('"éé"'), t.any, options)).toBe('maxDocumentLength');
  });

  it('is 256 Mi by default, and holds before anything is decoded', () => {
    expect(limitOf(new Uint8Array(2 ** 28 + 1), t.any)).toBe('maxDocumentLength');
  });

  it('stays when a call sets another limit', () => {
    const { error } = mapper.with(options).tryReadValue('12345', t.any, { limits: { maxDepth: 9 } });
    expect(error.limit).toBe('maxDocumentLength');
  });
});
