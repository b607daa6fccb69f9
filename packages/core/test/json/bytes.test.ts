import { t } from '@mapwright/annotations';
import { MapperError, ObjectMapper, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();

const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};

describe.each([
  ['with', '\ufeff'],
  ['without', ''],
])('bytes %s a byte-order mark', (_with, mark) => {
  // The shortest documents, and those whose second character has a zero byte, are the hardest to tell apart.
  const texts = ['1', '12', '""', '"Ā"', '"一"', '"😀"', '\n{"é":["\ufeff\ufffd\u{10ffff}"]}'];

  it.each(Object.keys(ENCODERS))('are read in %s', (encoding) => {
    const read = texts.map((text) => mapper.readTree(ENCODERS[encoding](mark + text)));
    expect(read).toEqual(texts.map((text) => JSON.parse(text)));
  });

  it.each(Object.keys(ENCODERS))('are read in %s when they are long', (encoding) => {
    const value = 'a😀\ufeff'.repeat(40_000);
    expect(mapper.readTree(ENCODERS[encoding](`${mark}"${value}"`)) === value).toBe(true);
  });

  it.each(Object.keys(ENCODERS))('have positions in characters in %s', (encoding) => {
    expect(mapper.tryReadValue(ENCODERS[encoding](`${mark}["é😀" ?]`), t.any).error).toMatchObject({ column: 8 });
  });

  it.each([
    ['UTF-8', 'a Latin-1 letter', [0xe9]],
    ['UTF-8', 'a stray continuation', [0x80]],
    ['UTF-8', 'an overlong form', [0xc0, 0xaf]],
    ['UTF-8', 'a surrogate', [0xed, 0xa0, 0x80]],
    ['UTF-8', 'a code point beyond Unicode', [0xf4, 0x90, 0x80, 0x80]],
    ['UTF-16LE', 'a lone high surrogate', [0x00, 0xd8]],
    ['UTF-16BE', 'a lone low surrogate', [0xdc, 0x00]],
    ['UTF-32LE', 'a surrogate', [0x00, 0xd8, 0x00, 0x00]],
    ['UTF-32LE', 'the highest bit', [0x41, 0x00, 0x00, 0x80]],
    ['UTF-32BE', 'a code point beyond Unicode', [0x00, 0x11, 0x00, 0x00]],
  ])('are refused in %s for %s, with its position', (encoding, _what, invalid) => {
    const encode = ENCODERS[encoding];
    for (const length of [1, 70_000]) {
      const bytes = Buffer.concat([encode(`${mark}[\n"${'é'.repeat(length)}`), Buffer.from(invalid), encode('"]')]);
      const { error } = mapper.tryReadValue(bytes, t.any);
      expect(error).toBeInstanceOf(ParseError);
      expect(error.message).toContain(`not valid ${encoding} at line 2, column ${length + 2}`);
    }
  });

  it.each(Object.keys(ENCODERS))('are refused in %s when cut inside a character', (encoding) => {
    const bytes = ENCODERS[encoding](`${mark}["😀`).subarray(0, -1);
    expect(() => mapper.readTree(bytes)).toThrow(`not valid ${encoding} at line 1, column 3`);
  });

  it.each(Object.keys(ENCODERS))('that hold no text in %s are an empty document', (encoding) => {
    expect(() => mapper.readTree(ENCODERS[encoding](mark))).toThrow('found the end of the input');
  });
});

describe('input', () => {
  it('may be an ArrayBuffer, or a view of part of one', () => {
    const { buffer } = new TextEncoder().encode('[12]');
    const inputs = [buffer, new Uint8Array(buffer, 1, 2), new DataView(buffer, 2, 1)];
    expect(inputs.map((input) => mapper.readTree(input))).toEqual([[12], 12, 2]);
  });

  it('is not affected by invalid bytes in an earlier call', () => {
    expect(() => mapper.readTree(Uint8Array.of(0x22, 0xe2, 0x82))).toThrow(ParseError);
    expect(mapper.readTree(Buffer.from('\ufeff"€"'))).toBe('€');
  });

  it.each([undefined, null, 1, {}])('of %j gets a pointer to fromPlain', (input) => {
    expect(() => mapper.readTree(input)).toThrow(MapperError);
    expect(() => mapper.readTree(input)).toThrow('fromPlain');
  });
});

describe('output', () => {
  it('is UTF-8 with no byte-order mark, and a lone surrogate escaped', () => {
    expect(Buffer.from(mapper.writeValueAsBytes('é😀\ud800'))).toEqual(Buffer.from('"é😀\\ud800"'));
  });
});
