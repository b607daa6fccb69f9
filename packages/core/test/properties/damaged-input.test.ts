import assert from 'node:assert/strict';
import { MapperError, MappingError, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { samples, textDamage, treeDamage } from '../../../../testing/random-models/index.ts';

const mapper = new ObjectMapper();
const RUNS = { seed: 19_991_231, numRuns: Number(process.env.PROPERTY_RUNS ?? 120) };

const tolerance = fc.record(
  {
    coercion: fc.constant('lenient'),
    singleValueAsArray: fc.constant(true),
    unknownProperties: fc.constant('fail'),
    indent: fc.constant(1),
  },
  { requiredKeys: [] },
);

/** Either the value has its declared type, so that it can be written, or each issue has a place in the text. */
function checkOutcome(text, type, options) {
  const { ok, value, error } = mapper.tryReadValue(text, type, options);
  if (ok) {
    const written = mapper.writeValueAsString(value, { type });
    assert.equal(mapper.writeValueAsString(mapper.readValue(written, type), { type }), written);
    return;
  }
  assert.ok(error instanceof MapperError);
  const lines = text.split('\n');
  for (const { code, line, column } of error instanceof MappingError ? error.issues : []) {
    assert.notEqual(code, 'exception');
    assert.match(lines[line - 1][column - 1], /[{["\dtfn-]/);
  }
}

describe('damaged input for a random model', () => {
  it('is read as the declared type or refused with positions, when a value is changed', () => {
    const property = fc.property(samples(), treeDamage, tolerance, ({ type, value }, damage, options) => {
      const tree = mapper.readTree(mapper.writeValueAsString(value, { type }));
      checkOutcome(mapper.writeValueAsString(damage(tree), options), type, options);
    });
    fc.assert(property, RUNS);
  });

  it('is read as the declared type or refused with positions, when the text is changed', () => {
    const property = fc.property(samples(), textDamage, tolerance, ({ type, value }, damage, options) => {
      checkOutcome(damage(mapper.writeValueAsString(value, { ...options, type })), type, options);
    });
    fc.assert(property, RUNS);
  });

  it('has the same issues as text and as plain values', () => {
    const outcome = (read) => {
      try {
        return read();
      } catch (error) {
        return error.issues.map(({ code, pointer }) => `${code} ${pointer}`).sort();
      }
    };
    const exact = samples({ without: ['decimal', 'raw', 'bigint'] });
    const property = fc.property(exact, treeDamage, ({ type, value }, damage) => {
      const tree = damage(mapper.toPlain(value, { type }));
      const fromText = outcome(() => mapper.readValue(mapper.writeValueAsString(tree), type));
      assert.deepEqual(
        outcome(() => mapper.fromPlain(tree, type)),
        fromText,
      );
    });
    fc.assert(property, RUNS);
  });
});
