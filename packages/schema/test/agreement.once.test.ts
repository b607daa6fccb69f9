import {
  JsonFormat,
  JsonInclude,
  JsonNulls,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { kebabCase } from '@mapwright/naming';
import { oneOf } from '@mapwright/polymorphism';
import { collectSchemas } from '@mapwright/schema';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { samples, treeDamage } from '../../../testing/random-models/index.ts';
import { openApiErrors } from './openapi-validator.ts';
import { TARGETS } from './shorthand.ts';
import { compilerWith } from './validators.ts';

const plain = new ObjectMapper();

// The mapper's dates and URLs are wider than the RFCs', and what counts here is that the format is asked for.
const validatorOf = compilerWith({
  'date-time': (text) => plain.tryReadValue(JSON.stringify(text), t.date).ok,
  uri: (text) => plain.tryReadValue(JSON.stringify(text), t.url).ok,
});

const shown = (text, make) => ({ make, [fc.toStringMethod]: () => text });
let serial = 0;

/** At most one more decorator for a member. Serial numbers keep the names that they bring apart. */
function decorate({ kind }) {
  const choices = [
    shown('path', () => JsonPath('nested', `key${serial++}`)),
    shown('view', () => JsonView('staff')),
    shown('read-only', () => JsonProperty({ access: 'read-only' })),
    shown('required', () => JsonProperty({ required: true })),
    shown('non-empty', () => JsonInclude('non-empty')),
    shown('skip nulls', () => JsonNulls('skip', { content: 'skip' })),
  ];
  const unwrapped = shown('unwrapped', () => JsonUnwrapped({ prefix: `u${serial++}_` }));
  const hasProperties = kind === 'object' || kind === 'generic';
  const fitting = hasProperties ? [unwrapped, shown('array', () => JsonFormat({ shape: 'array' }))] : [];
  return fc
    .oneof(
      fc.constant(undefined),
      ...[choices, fitting].filter(({ length }) => length).map((each) => fc.constantFrom(...each)),
    )
    .map((choice) => (choice ? [choice.make()] : []));
}

const options = fc.record(
  {
    naming: fc.constant(kebabCase),
    unknownProperties: fc.constant('fail'),
    include: fc.constantFrom('non-null', 'non-default'),
    view: fc.constantFrom('staff', 'public'),
    wrapRoot: fc.constant('data'),
  },
  { requiredKeys: [] },
);

const classes = samples({ decorate });

/** A member that is one of two random classes, with its id in any place. */
const choices = fc
  .tuple(
    samples({ depth: 2 }),
    samples({ depth: 2 }),
    fc.constantFrom('property', 'wrapper-object', 'wrapper-array', 'external-property'),
  )
  .map(([first, second, include]) => ({
    type: t.object({ choice: oneOf({ first: first.type, second: second.type }, { include }) }),
    value: { choice: second.value },
    [fc.toStringMethod]: () => `${include} of ${fc.stringify(first)} and ${fc.stringify(second)}`,
  }));

/** What no schema checks: the content of strings, and digits that `JSON.parse` has dropped before Ajv sees them. */
const UNSAID = /base64|JSON text|more digits than a number holds/;

/** What a target leaves unchecked besides. OpenAPI leaves out the bounds of `t.int` on purpose. */
function mayMiss(target, { message }, text) {
  if (UNSAID.test(message)) return true;
  if (target.startsWith('openapi') && /safe integer/.test(message)) return true;
  // It has no keywords for the positions in a list or for the keys of a map.
  return target === 'openapi-3.0' && /prefixItems|propertyNames/.test(text);
}

const RUNS = Number(process.env.SCHEMA_RUNS ?? 25);

describe.each([
  ['classes', classes],
  ['polymorphic members', choices],
])('for random %s', (_name, models) => {
  it('Ajv accepts what the mapper writes', () => {
    const property = fc.property(models, options, ({ type, value }, options) => {
      const mapper = new ObjectMapper(options);
      const text = mapper.writeValueAsString(value, { type });
      for (const target of TARGETS)
        expect(validatorOf(type, target, { mapper, direction: 'write' })(JSON.parse(text)), `${target} ${text}`).toBe(
          true,
        );
    });
    fc.assert(property, { seed: 7, numRuns: RUNS, endOnFailure: true });
  });

  it('Ajv agrees with the mapper on damaged documents', () => {
    const verdicts = new Set();
    const damages = fc.array(treeDamage, { minLength: 20, maxLength: 20 });
    const property = fc.property(models, options, damages, ({ type, value }, options, damages) => {
      const mapper = new ObjectMapper(options);
      const tree = plain.readTree(mapper.writeValueAsString(value, { type }));
      const texts = [tree, ...damages.map((damage) => damage(tree))].map((each) => plain.writeValueAsString(each));
      const newest = JSON.stringify(collectSchemas([type], { mapper }));
      for (const target of TARGETS) {
        const accepts = validatorOf(type, target, { mapper });
        for (const text of texts) {
          const { ok, error } = mapper.tryReadValue(text, type);
          if (error?.issues.every((issue) => mayMiss(target, issue, newest))) continue;
          verdicts.add(ok);
          expect(accepts(JSON.parse(text)), `${target} ${text} ${error?.message}`).toBe(ok);
        }
      }
    });
    fc.assert(property, { seed: 7, numRuns: RUNS, endOnFailure: true });
    expect(verdicts.size).toBe(2);
  });

  it.each(['openapi-3.0', 'openapi-3.1'])('all make one valid %s document', async (target) => {
    const uses = fc
      .sample(fc.tuple(models, options), { seed: 7, numRuns: RUNS })
      .flatMap(([{ type }, options]) =>
        ['read', 'write'].map((direction) => ({ type, direction, mapper: new ObjectMapper(options) })),
      );
    expect(await openApiErrors(collectSchemas(uses, { target }), target)).toBeUndefined();
  });
});
