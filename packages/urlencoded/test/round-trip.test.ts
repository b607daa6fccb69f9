import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { MapperError } from '@mapwright/core';
import { dotCase, snakeCase } from '@mapwright/naming';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { samples } from '../../../testing/random-models/index.ts';

const mapper = new UrlEncodedMapper();
const RUNS = { seed: 20_240_229, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };

const AWKWARD = ['', ' ', '&', '=', '+', '%41', '?', '#', '[]', 'a[0]', 'a.b', '\r\n', '\0', '\ufeff', 'é😀', 'null'];
const strings = fc.oneof(fc.string({ maxLength: 6 }), fc.constantFrom(...AWKWARD));
const keys = fc
  .oneof(strings, fc.constantFrom('__proto__', 'constructor', 'toString', '0', '1', '12'))
  .filter((key) => /^[^[\]]+$/.test(key));

// Text does not say of which type a scalar is, so t.any is left to JSON, and a union has scalars of one family.
const FAMILIES = [['boolean'], ['int', 'bigint', 'number'], ['string', 'url', 'date', 'bytes']];
const CONTAINERS = ['array', 'set', 'tuple', 'class', 'object'];
const withUnionsOf = (family) =>
  samples({
    strings,
    keys,
    allows: (kind, parents) =>
      parents.includes('embedded') ||
      (parents.at(-1) === 'union' ? [...family, ...CONTAINERS].includes(kind) : kind !== 'any'),
  });
const models = fc.oneof(...FAMILIES.map(withUnionsOf));

const spellings = fc.record(
  {
    nesting: fc.constant('dots'),
    lists: fc.constantFrom('brackets', 'indexes'),
    encodeBrackets: fc.constant(true),
    naming: fc.constantFrom(snakeCase, dotCase),
    dates: fc.constant('millis'),
    wrapRoot: fc.constant('data'),
    unknownProperties: fc.constant('fail'),
    maxIndex: fc.constant(0),
  },
  { requiredKeys: [] },
);

describe('a value of a random model', () => {
  it('is written as a query that a URL leaves as it is, and is read back equal', () => {
    const property = fc.property(models, spellings, ({ type, value }, options) => {
      const text = mapper.writeValueAsString(value, { ...options, type });
      assert.equal(new URL(`https://example.org/?${text}`).search.slice(1), text);
      assert.deepEqual(mapper.readValue(text, type, options), value);
    });
    fc.assert(property, RUNS);
  });
});

describe('random fields', () => {
  const pieces = ['a', 'b', '0', '1', '[', ']', '[]', '[0]', '[a]', '.', '=', '=', '&', '&', '+', '%', '%5B', '%C3'];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 20, size: 'max' }).map((all) => all.join(''));

  it('are refused with a reason, or read as a tree that is written and read back equal', () => {
    const property = fc.property(texts, fc.constantFrom('brackets', 'dots'), (text, nesting) => {
      try {
        const tree = mapper.readTree(text, { nesting });
        const written = mapper.writeValueAsString(tree, { nesting, type: t.any });
        assert.deepEqual(mapper.readTree(written, { nesting }), tree);
      } catch (error) {
        assert(error instanceof MapperError && !error.cause, error);
      }
    });
    fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 10 });
  });
});
