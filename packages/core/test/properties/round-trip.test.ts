import assert from 'node:assert/strict';
import { ObjectMapper } from '@mapwright/core';
import { kebabCase, pascalCase, snakeCase } from '@mapwright/naming';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { samples } from '../../../../testing/random-models/index.ts';

const mapper = new ObjectMapper();
const RUNS = { seed: 20_240_229, numRuns: Number(process.env.PROPERTY_RUNS ?? 120) };

const lossless = fc.record(
  {
    naming: fc.constantFrom(snakeCase, kebabCase, pascalCase),
    dates: fc.constantFrom('iso', 'millis'),
    indent: fc.constantFrom(2, '\t'),
    wrapRoot: fc.constantFrom(true, 'data'),
    unknownProperties: fc.constant('fail'),
    syntax: fc.constant('json5'),
    codegen: fc.constant('off'),
    caseInsensitive: fc.boolean(),
    sortProperties: fc.boolean(),
  },
  { requiredKeys: [] },
);

describe('a value of a random model', () => {
  it('is written as valid JSON, and read back equal, under options that lose nothing', () => {
    const property = fc.property(samples(), lossless, ({ type, value }, options) => {
      const text = mapper.writeValueAsString(value, { ...options, type });
      assert.doesNotThrow(() => JSON.parse(text));
      const read = mapper.readValue(text, type, options);
      assert.deepEqual(read, value);
      assert.equal(mapper.writeValueAsString(read, { ...options, type }), text);
    });
    fc.assert(property, RUNS);
  });

  it('survives bytes that are safe in a script', () => {
    const property = fc.property(samples({ without: ['raw'] }), ({ type, value }) => {
      const bytes = mapper.writeValueAsBytes(value, { type, escapeHtml: true });
      assert.doesNotMatch(new TextDecoder().decode(bytes), /[<>&\u2028\u2029]/);
      assert.deepEqual(mapper.readValue(bytes, type), value);
    });
    fc.assert(property, RUNS);
  });

  // Plain values have no source text for t.raw to keep.
  it('survives plain values, and conversion to its own type', () => {
    const property = fc.property(samples({ without: ['raw'] }), ({ type, value }) => {
      assert.deepEqual(mapper.fromPlain(mapper.toPlain(value, { type }), type), value);
      assert.deepEqual(mapper.convertValue(value, type, { type }), value);
    });
    fc.assert(property, RUNS);
  });

  it('is written as JSON.stringify writes its plain values, and read as they are', () => {
    const property = fc.property(samples({ without: ['raw', 'decimal', 'bigint', 'any'] }), ({ type, value }) => {
      const parsed = JSON.parse(mapper.writeValueAsString(value, { type }));
      assert.deepEqual(mapper.toPlain(value, { type }), parsed);
      assert.deepEqual(mapper.readValue(JSON.stringify(parsed), type), value);
    });
    fc.assert(property, RUNS);
  });
});
