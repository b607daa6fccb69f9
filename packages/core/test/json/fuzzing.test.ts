import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import JSON5 from 'json5';
import { describe, expect, it } from 'vitest';

const RUNS = { seed: 8259, numRuns: 1500 };
const mapper = new ObjectMapper();

const JSON_TOKENS = {
  space: ['', '', ' ', '\t', '\n', '\r\n'],
  characters: [...'a1 é😀/,:]}\u007f\ud800', ...[...'"\\/bfnrt'].map((letter) => `\\${letter}`), '\\u00E9', '\\udc00'],
  number: /^-?(0|[1-9]\d{0,20})(\.\d{1,20})?([eE][+-]?\d{1,2})?$/,
  names: ['"__proto__"', '"constructor"', '"0"', '"1"'],
  quotes: ['"'],
  ends: [''],
};

const JSON5_TOKENS = {
  space: [...JSON_TOKENS.space, '\v', '\u00a0', '/* ] */', '// "\n'],
  characters: [...JSON_TOKENS.characters, "\\'", '\\x41', '\\v', '\\q', '\\\n', '\\\r\n', '\t'],
  number: /^[+-]?((0|[1-9]\d{0,9})\.?(e-?\d)?|\.\d{1,5}|0[xX][\da-fA-F]{1,8}|Infinity|NaN)$/,
  names: ['a', '$_1', 'é', 'null', '\\u0061', '__proto__'],
  quotes: ['"', "'"],
  ends: ['', ','],
};

/** Text built from tokens, since a serializer would never vary its white space, escapes and numbers. */
function documents({ space, characters, number, names, quotes, ends }) {
  const oneOf = (choices) => fc.constantFrom(...choices);
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const spaced = (token) => joined(oneOf(space), token, oneOf(space));
  const string = fc
    .tuple(oneOf(quotes), fc.array(oneOf(characters), { maxLength: 5 }))
    .map(([quote, inside]) => quote + inside.join('') + quote);
  const container = (open, item, close) =>
    fc
      .tuple(fc.array(item, { maxLength: 4 }), oneOf(ends))
      .map(([items, end]) => open + items.join() + (items.length > 0 ? end : '') + close);
  const key = spaced(fc.oneof(string, oneOf(names)));
  return fc.letrec((tie) => ({
    value: spaced(
      fc.oneof(
        { maxDepth: 3 },
        fc.oneof(string, fc.stringMatching(number), oneOf(['true', 'false', 'null'])),
        container('[', tie('value'), ']'),
        container('{', joined(key, fc.constant(':'), tie('value')), '}'),
      ),
    ),
  })).value;
}

/** Up to three insertions, deletions or replacements. */
function mutated(texts) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'{}[],:"\'\\/*+-.01exun \n\0\u00a0'));
  return fc.tuple(texts, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((before, [place, removed, added]) => {
      const at = place % (before.length + 1);
      return before.slice(0, at) + added + before.slice(at + removed);
    }, text),
  );
}

/** A value as text that shows key order and the sign of zero, with bigints rounded as the references round them. */
const shown = (value) =>
  JSON.stringify(value, (_key, each) =>
    ['number', 'bigint'].includes(typeof each) ? { number: Object.is(each, -0) ? '-0' : `${Number(each)}` } : each,
  );

function expectAgreement(text, reference, read) {
  let expected = '';
  try {
    expected = shown(reference(text));
  } catch {
    expect(() => read(text)).toThrow(expect.objectContaining({ name: 'ParseError' }));
    return;
  }
  try {
    expect(shown(read(text))).toBe(expected);
  } catch (error) {
    // The references read a number beyond a double's range as Infinity, which the mapper refuses to do.
    if (!error.message.includes('beyond the range of a double') || !expected.includes('Infinity')) throw error;
  }
}

// A decimal in the model brings in the exact parser and, unlike duplicateKeys: 'fail', lets keys repeat.
const readExactly = (text) => mapper.readValue(text, t.union(t.any, t.object({ absent: t.decimal })));
const readJson5 = (text) => mapper.readTree(text, { syntax: 'json5' });
const json = documents(JSON_TOKENS);
const json5 = documents(JSON5_TOKENS);

describe.each([
  ['the exact parser and JSON.parse', json, readExactly, JSON.parse],
  ['the default parser and JSON.parse', json, (text) => mapper.readTree(text), JSON.parse],
  ['the JSON5 parser and the json5 package', json5, readJson5, JSON5.parse],
])('%s', (_who, texts, read, reference) => {
  it('agree on valid text', () => {
    const same = (text) => {
      expect(shown(read(text))).toBe(shown(reference(text)));
    };
    fc.assert(fc.property(texts, same), RUNS);
  });

  it('agree on mutated text', () => {
    fc.assert(
      fc.property(mutated(texts), (text) => expectAgreement(text, reference, read)),
      RUNS,
    );
  });
});

describe('whichever parser runs', () => {
  it('a number has the same value or the same issue', () => {
    const types = fc.constantFrom(t.int, t.bigint, t.number, t.float, t.any);
    const same = (text, type) => {
      const outcome = (options) => {
        const { value, error } = mapper.tryReadValue(text, type, options);
        return error?.message ?? value;
      };
      expect(outcome({})).toBe(outcome({ duplicateKeys: 'fail' }));
    };
    fc.assert(fc.property(fc.stringMatching(JSON_TOKENS.number), types, same), RUNS);
  });

  it('raw items are the text that was there', () => {
    const same = (items) => {
      expect(mapper.readValue(`[${items}]`, t.array(t.raw))).toEqual(items.map((item) => item.trim()));
    };
    fc.assert(fc.property(fc.array(json, { maxLength: 4 }), same), { ...RUNS, numRuns: 300 });
  });
});
