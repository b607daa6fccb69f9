import { t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();

describe('written JSON', () => {
  // JSON.stringify drops the sign of -0, which the mapper keeps.
  const values = fc.jsonValue({ stringUnit: 'binary' }).map((value) => JSON.parse(JSON.stringify(value)));

  it.each([0, 1, 4, '\t', ''])('is what JSON.stringify gives with the indent %j', (indent) => {
    const same = (value) => {
      expect(mapper.writeValueAsString(value, { indent })).toBe(JSON.stringify(value, null, indent));
    };
    fc.assert(fc.property(values, same), { seed: 1, numRuns: 200 });
  });

  it('leaves empty containers on one line, also when all their members are left out', () => {
    const value = { a: [], b: {}, c: [[], { d: undefined }], e: undefined };
    expect(mapper.writeValueAsString(value, { indent: true })).toBe(JSON.stringify(value, null, 2));
  });

  it('indents from the root name on', () => {
    const text = mapper.writeValueAsString({ a: [1] }, { indent: 2, wrapRoot: 'data' });
    expect(text).toBe(JSON.stringify({ data: { a: [1] } }, null, 2));
  });

  it('does not indent inside raw or embedded JSON', () => {
    const type = t.tuple(t.raw, t.embedded(t.any));
    expect(mapper.writeValueAsString(['[1, 2]', [3]], { type, indent: 1 })).toBe('[\n [1, 2],\n "[3]"\n]');
  });

  it('escapes control characters and lone surrogates, in keys too', () => {
    const units = [...Array(0x100).keys(), 0x2028, 0xd800, 0xdfff, 0xffff].map((code) => String.fromCharCode(code));
    const value = Object.fromEntries([...units, '😀'].map((unit) => [unit, unit]));
    expect(mapper.writeValueAsString(value)).toBe(JSON.stringify(value));
  });

  it('asks an object for its toJSON as JSON.stringify does, which a proxy may answer', () => {
    const hidden = new Proxy(
      { secret: 1 },
      { get: (target, key) => (key === 'toJSON' ? () => 'hidden' : target[key]) },
    );
    expect(mapper.writeValueAsString({ a: hidden })).toBe('{"a":"hidden"}');
  });

  it.each([Number.NaN, Number.POSITIVE_INFINITY])('does not turn %d into null', (number) => {
    expect(() => mapper.writeValueAsString([number])).toThrow(MappingError);
  });
});

describe('escapeHtml', () => {
  const text = "</script><!-- & ' \\< \u2028\u2029";

  it('is off by default', () => {
    expect(mapper.writeValueAsString(text)).toBe(JSON.stringify(text));
  });

  it.each([
    ['keys and values', { [text]: text }, t.any],
    ['raw JSON', JSON.stringify([text]), t.raw],
    ['embedded JSON', [text], t.embedded(t.any)],
  ])('makes %s safe in a script, and means the same', (_what, value, type) => {
    const escaped = mapper.writeValueAsString(value, { type, escapeHtml: true });
    expect(escaped).not.toMatch(/[<>&'\u2028\u2029]/);
    expect(JSON.parse(escaped)).toEqual(JSON.parse(mapper.writeValueAsString(value, { type })));
  });
});
