import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { samples, textDamage, treeDamage } from '../../../../testing/random-models/index.ts';
import { agreed, runs } from './comparison.ts';
import { models, someOptions } from './random-calls.ts';

const plain = new ObjectMapper({ codegen: 'off' });

const damages = fc.array(treeDamage, { maxLength: 3 });

const STRANGERS = [
  null,
  undefined,
  Number.NaN,
  -0,
  1.5,
  2 ** 53,
  5n,
  '',
  '"',
  'é\ud800',
  true,
  [],
  [undefined],
  {},
  new Set([1]),
  Symbol(),
  Date,
];

/** Puts a stranger in place of one member or item, at any depth. */
function spoil(value, place, stranger) {
  const slots = (holder) =>
    typeof holder === 'object' && holder && !ArrayBuffer.isView(holder) && !STRANGERS.includes(holder)
      ? Object.keys(holder).flatMap((key) => [[holder, key], ...slots(holder[key])])
      : [];
  const all = slots(value);
  if (all.length > 0) Reflect.set(...all[place % all.length], stranger);
}

describe('for a random model and options, both drivers give', () => {
  it('the same value or error for text and plain values, whole or damaged', () => {
    const seen = new Set();
    const property = fc.property(models, someOptions, damages, ({ type, value }, options, changes) => {
      const written = agreed((mapper) =>
        mapper.writeValueAsString([value, value], { ...options, type: t.array(type) }),
      );
      if (written.error) return;
      const tree = changes.reduce((node, change) => change(node), plain.readTree(written.value));
      const text = plain.writeValueAsString(tree, { indent: 1 });
      seen.add(agreed((mapper) => mapper.readValue(text, t.array(type), options)).error?.name);
      agreed((mapper) => mapper.fromPlain(tree, t.array(type), options));
    });
    fc.assert(property, runs(100));
    assert.ok(seen.has(undefined) && seen.has('MappingError'));
  });

  it('the same value or error for text that is changed or cut', () => {
    const property = fc.property(samples(), someOptions, textDamage, ({ type, value }, options, damage) => {
      const text = damage(plain.writeValueAsString(value, { type }));
      agreed((mapper) => mapper.readValue(text, type, options));
    });
    fc.assert(property, runs(40));
  });

  it('the same update', () => {
    const property = fc.property(samples(), someOptions, treeDamage, ({ type, value }, options, damage) => {
      const text = plain.writeValueAsString(value, { type });
      const patch = plain.writeValueAsString(damage(plain.readTree(text)));
      agreed((mapper) => mapper.updateValue(mapper.readValue(text, type), patch, { ...options, type }));
    });
    fc.assert(property, runs(40));
  });

  it('the same text or error for values that are not what their types say', () => {
    const spoilers = fc.array(fc.tuple(fc.nat(99), fc.constantFrom(...STRANGERS)), { minLength: 1, maxLength: 3 });
    const property = fc.property(models, someOptions, spoilers, ({ type, value }, options, changes) => {
      for (const [place, stranger] of changes) spoil(value, place, stranger);
      agreed((mapper) => mapper.writeValueAsString(value, { ...options, type }));
    });
    fc.assert(property, runs(200));
  });
});
