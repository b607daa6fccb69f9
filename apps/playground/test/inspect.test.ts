import { describe, expect, it } from 'vitest';
import { inspect } from '../src/runner/inspect.js';

const flat = (value) => inspect(value).replace(/\s+/g, ' ');

describe('showing an instance', () => {
  it.each([
    [[1n, -0, null, '1'], '[1n, -0, null, "1"]'],
    [{ 'a-b': undefined }, '{ "a-b": undefined }'],
    [Object.create(null), '{}'],
    [new Map([[1, new Set()]]), 'Map(1) { 1 => Set(0) {} }'],
    [new Date(0), 'Date(1970-01-01T00:00:00.000Z)'],
    [new Date(Number.NaN), 'Date(invalid)'],
    [new URL('https://example.org'), 'URL("https://example.org/")'],
    [Uint8Array.of(1, 2), 'Uint8Array(2) [1, 2]'],
  ])('spells out case %#', (value, text) => {
    expect(flat(value)).toBe(text);
  });

  it('names classes, and indents what is long', () => {
    class Tag {
      names = ['a rather long name', 'and one more'];
    }
    expect(inspect(new Tag())).toBe('Tag {\n  names: [\n    "a rather long name",\n    "and one more"\n  ]\n}');
  });

  it('tells a cycle from an object that is shared', () => {
    const shared = {};
    const root = { a: shared, b: shared };
    root.self = root;
    expect(flat(root)).toBe('<ref *1> { a: <ref *2> {}, b: [Same *2], self: [Circular *1] }');
  });

  it('shows getters, even those that throw or never end', () => {
    class Sum {
      #cents = 5;
      get cents() {
        return this.#cents;
      }
      get copy() {
        return new Sum();
      }
    }
    expect(flat(new Sum())).toBe('Sum { get cents: 5, get copy: Sum { get cents: 5, get copy: [Getter] } }');
    expect(flat(Object.create(Sum.prototype))).toContain('get cents: [threw TypeError(');
  });
});
