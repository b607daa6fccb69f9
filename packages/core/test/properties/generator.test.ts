import { JsonIgnore } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { models, samples, treeDamage } from '../../../../testing/random-models/index.ts';
import { COMPOSITE_KINDS, SCALAR_KINDS } from '../../../../testing/random-models/model.ts';

const mapper = new ObjectMapper();
const some = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 120 });

function kindsIn(options) {
  const texts = some(models(options)).map(({ text }) => text);
  return new Set([...texts.join().matchAll(/\bt\.(\w+)|(class) /g)].map(([, kind, word]) => kind ?? word));
}

// A property over random models proves only as much as the models cover.
describe('the random models', () => {
  it('use every kind of descriptor', () => {
    expect(kindsIn({})).toEqual(new Set([...SCALAR_KINDS, ...COMPOSITE_KINDS]));
  });

  it('keep to the kinds, depth and nesting that a format asks for', () => {
    expect(kindsIn({ kinds: ['int', 'url', 'set'], without: ['url'] })).toEqual(new Set(['class', 'int', 'set']));
    expect(kindsIn({ root: 'array', depth: 1 })).toEqual(new Set(['array', ...SCALAR_KINDS]));
    const allows = (kind, parents) => kind !== 'array' || !parents.includes('array');
    expect(
      some(models({ kinds: ['int', 'array'], allows })).filter(({ text }) => text.includes('array(t.array')),
    ).toEqual([]);
  });

  it('are still made where the kinds leave no key for a map and no choice for a union', () => {
    expect(kindsIn({ kinds: ['decimal', 'map', 'union'] })).toEqual(new Set(['class', 'decimal']));
  });

  it("take a format's own decorators", () => {
    const hidden = some(samples({ depth: 1, decorate: () => fc.constant([JsonIgnore()]) }));
    expect(new Set(hidden.map(({ value }) => mapper.writeValueAsString(value)))).toEqual(new Set(['{}']));
  });

  it('are damaged into both input that fits and input that does not', () => {
    const refused = some(fc.tuple(samples(), treeDamage)).filter(([{ type, value }, damage]) => {
      const damaged = damage(mapper.readTree(mapper.writeValueAsString(value)));
      return !mapper.tryReadValue(mapper.writeValueAsString(damaged), type).ok;
    });
    expect(refused.length).toBeGreaterThan(40);
    expect(refused.length).toBeLessThan(110);
  });
});
