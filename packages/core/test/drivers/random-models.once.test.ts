import assert from 'node:assert/strict';
import {
  JsonCoerce,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonMerge,
  JsonNulls,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { samples, textDamage, treeDamage } from '../../../../testing/random-models/index.ts';
import { agreed, calls, runs } from './comparison.ts';

const plain = new ObjectMapper({ codegen: 'off' });

function decorate({ kind }) {
  const choices = [
    JsonView('a'),
    JsonView('b'),
    JsonIgnore(),
    JsonCoerce('lenient'),
    ...['non-null', 'non-empty'].map((rule) => JsonInclude(rule)),
    ...['skip', 'fail'].map((rule) => JsonNulls(rule)),
    ...(kind === 'class' ? [JsonUnwrapped({ prefix: 'in_' }), JsonMerge(), JsonFormat({ shape: 'array' })] : []),
    ...(kind === 'array' ? [JsonNulls('empty', { content: 'skip' })] : []),
    ...(kind === 'int' ? [JsonFormat({ shape: 'string' })] : []),
  ];
  return fc.oneof(
    { arbitrary: fc.constant([]), weight: 3 },
    fc.constantFrom(...choices).map((choice) => [choice]),
  );
}

/** Half of the models keep to the kinds for which the drivers have shortcuts. */
const SHORTENED = [
  'string',
  'boolean',
  'number',
  'int',
  'float',
  'bigint',
  'enum',
  'array',
  'nullable',
  'optional',
  'object',
  'class',
];
const models = fc.oneof(samples({ decorate }), samples({ decorate, kinds: SHORTENED, depth: 4 }));

const CHOICES = {
  naming: [snakeCase],
  view: ['a', 'b'],
  defaultViewInclusion: [false],
  include: ['non-null', 'non-empty', 'non-default'],
  only: [['id', 'value.*', 'items.id']],
  except: [['**.id'], ['value']],
  coercion: ['lenient'],
  caseInsensitive: [true],
  singleValueAsArray: [true],
  unknownProperties: ['fail', ({ name }) => void calls.push(name)],
  placeholders: [{ x: '5' }],
  sortProperties: [true],
  escapeHtml: [true],
  wrapRoot: ['root'],
  syntax: ['json5'],
  limits: [{ maxIssues: 1 }, { maxIssues: 2 }, { maxDepth: 2 }, { maxDepth: 3 }, { maxDepth: 4 }],
};

// Many options turn a shortcut off, so a call has few of them.
const someOptions = fc
  .array(fc.constantFrom(...Object.entries(CHOICES).flatMap(([name, all]) => all.map((one) => [name, one]))), {
    maxLength: 3,
  })
  .map(Object.fromEntries);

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
