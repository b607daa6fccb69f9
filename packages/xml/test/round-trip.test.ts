import { LimitError, MapperError } from '@mapwright/core';
import { XmlAttribute, XmlCData, XmlElement } from '@mapwright/xml';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { samples, textDamage } from '../../../testing/random-models/index.ts';
import { SCALAR_KINDS } from '../../../testing/random-models/model.ts';
import { mapper } from './both-ways.ts';

const unit = fc.constantFrom(...'a0 \t\r\n<>&"\'é😀', ']]>', 'true', 'null', '&amp;');

/** Leaves out what text with no types cannot tell apart, and keys that are no names. */
function allows(kind, parents) {
  if (parents.includes('embedded')) return true;
  if (kind === 'any') return false;
  if (parents.at(-1) === 'union') return ['boolean', 'class', 'object', 'date'].includes(kind);
  // The options do not tell a map's key from its value.
  return parents.at(-1) !== 'map' || !['int', 'bigint', 'date', 'enum'].includes(kind);
}

function decorate({ kind }) {
  const anywhere = [
    [],
    [XmlCData()],
    [XmlElement(undefined, { namespace: 'urn:a' })],
    [XmlElement(undefined, { namespace: '' })],
  ];
  const attributes = [[XmlAttribute()], [XmlAttribute(undefined, { namespace: 'urn:a' })]];
  return fc.constantFrom(...anywhere, ...(SCALAR_KINDS.includes(kind) ? attributes : []));
}

const usable = {
  allows,
  strings: fc.string({ unit, maxLength: 4 }),
  keys: fc.constantFrom('a', 'item', 'é', 'x.y', '__proto__', 'constructor'),
  decorate,
};

const options = fc.record({
  indent: fc.boolean(),
  cdata: fc.boolean(),
  declaration: fc.boolean(),
  namespaces: fc.constantFrom({}, { a: 'urn:a' }, { '': 'urn:a' }, { '': 'urn:b', ns1: 'urn:c' }),
});

describe('random models', () => {
  it.each([
    ['with wrapped lists', { wrapLists: true }, {}],
    ['with repeated lists that have items', {}, { minSize: 1 }],
    ['with repeated lists that are required', {}, { without: ['optional', 'nullable'] }],
    ['that are lists at the root', { wrapLists: true }, { root: 'array' }],
  ])('%s read back equal', (_what, fixed, narrowed) => {
    const roundTrips = ({ type, value }, chosen) => {
      const xml = mapper.writeValueAsString(value, { type, ...chosen, ...fixed });
      expect(mapper.readValue(xml, type, { ...fixed, unknownProperties: 'fail' }), xml).toEqual(value);
    };
    fc.assert(fc.property(samples({ ...usable, ...narrowed }), options, roundTrips), { seed: 5, numRuns: 120 });
  });

  it('read damaged text, or refuse it with a position', () => {
    const isOrderly = ({ type, value }, damage) => {
      const { ok, error } = mapper.tryReadValue(damage(mapper.writeValueAsString(value, { type })), type);
      if (ok || error instanceof LimitError) return;
      expect(error).toBeInstanceOf(MapperError);
      for (const place of error.issues ?? [error]) expect(place).toMatchObject({ line: expect.any(Number) });
    };
    fc.assert(fc.property(samples(usable), textDamage, isOrderly), { seed: 5, numRuns: 150 });
  });
});
