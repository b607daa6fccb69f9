import { t } from '@mapwright/annotations';
import { ObjectMapper, ParseError } from '@mapwright/core';
import JSON5 from 'json5';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper({ syntax: 'json5' });

describe('JSON5', () => {
  it.each([
    '// first\r/* second */ [1, /**/ 2, // third\u2029 3,] // last',
    '/***/ /*/ */ 1',
    '{a: 1, $b: 2, _c: 3, ünï: 4, 名: 5, 𠮷: 6, a1\u200c: 7, null: 8, \\u0061b: 9,}',
    `['"', "'", '\\'', '\\x41\\u0042\\0\\v\\q\\😀', '// /* no comment */']`,
    "'a\\\nb\\\r\nc\\\rd\\\u2028e\tf'",
    '[+1, .5, 5., 5.e1, -.5E-1, 0xFF, -0Xa, +0x0, -0]',
    '[Infinity, -Infinity, +Infinity, NaN]',
    '\v\f\u00a0\u2003\u2028\ufeff1',
  ])('reads %j as the json5 package does', (text) => {
    expect(mapper.readTree(text)).toEqual(JSON5.parse(text));
  });

  it.each([
    ...['', '// only', '/* open', '/*/', '1 /', '# note\n1', '\u200b1'],
    ...['[,]', '[1,,]', '{,}', '{1a: 1}', '{a-b: 1}', '{a}', '{\\u0020: 1}', '{a\\x41: 1}'],
    ...['01', '.', '1e', '0x', '0x1.5', '+-1', '- 1', '1_000', 'infinity', 'undefined'],
    ...["'a\nb'", "'\\1'", "'\\00'", "'\\x4'", "'\\u{41}'", `'a"`, '`a`'],
  ])('refuses %j as the json5 package does', (text) => {
    expect(() => JSON5.parse(text)).toThrow(SyntaxError);
    expect(() => mapper.readTree(text)).toThrow(ParseError);
  });

  it('keeps the digits of its own spellings', () => {
    expect(mapper.readValue('[+5.10, .50, 0xFF]', t.array(t.decimal))).toEqual(['5.10', '0.50', '255']);
    expect(mapper.readTree('-0xFFFFFFFFFFFFFFFF')).toBe(1n - 2n ** 64n);
  });

  it.each(['NaN', '-Infinity'])('keeps %s out of every numeric type', (text) => {
    for (const type of [t.number, t.float, t.int, t.bigint, t.decimal])
      expect(mapper.tryReadValue(text, type).error?.name).toBe('MappingError');
  });

  it('finds the position of an issue among comments', () => {
    const { error } = mapper.tryReadValue("{ /* a: [\n */ a: // ]\n  [1, 'x'] }", t.object({ a: t.array(t.int) }));
    expect(error.issues).toMatchObject([{ pointer: '/a/1', line: 3, column: 7 }]);
  });

  it('is never written', () => {
    expect(mapper.writeValueAsString(mapper.readTree("{a: ['b',],}"))).toBe('{"a":["b"]}');
  });
});
