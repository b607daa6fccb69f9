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
import { FEATURES } from '../../../testing/random-models/model.ts';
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

// Ajv cannot compile a property whose name has a lone surrogate.
const keys = fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('__proto__', 'toString', 'a/b~c', '$ref', 'é😀'));

/** Only an instance shows the initial values, and a class with a creator has none to show. So it gets one or the other. */
function randomClasses(options, lacking = []) {
  const featuresBut = (one) => FEATURES.filter((feature) => feature !== one && !lacking.includes(feature));
  return fc.oneof(...['creators', 'initials'].map((one) => samples({ ...options, keys, features: featuresBut(one) })));
}

// An unwrapped member can have no alias.
const decorated = (without) => randomClasses({ without, decorate }, ['aliases']);

/** A member that is one of two random classes, with its id in any place. */
function choices(without) {
  const subtypes = randomClasses({ without, depth: 2 });
  const includes = fc.constantFrom('property', 'wrapper-object', 'wrapper-array', 'external-property');
  return fc.tuple(subtypes, subtypes, includes).map(([first, second, include]) => ({
    type: t.object({ choice: oneOf({ first: first.type, second: second.type }, { include }) }),
    value: { choice: second.value },
    [fc.toStringMethod]: () => `${include} of ${fc.stringify(first)} and ${fc.stringify(second)}`,
  }));
}

/** What no schema checks: base64, and digits that `JSON.parse` has dropped before Ajv sees them. */
const UNSAID = /base64|more digits than a number holds/;

/** The mapper tolerates this for a subtype that requires nothing, but a schema gives the usual spelling. */
const NULL_IN_WRAPPER = /\{"second":null\}/;

/** What a target leaves unchecked besides. OpenAPI leaves out the bounds of `t.int` on purpose. */
function mayMiss(target, { message }, text) {
  if (UNSAID.test(message)) return true;
  if (target.startsWith('openapi') && /safe integer/.test(message)) return true;
  // It has no keywords for the positions in a list or for the keys of a map.
  return target === 'openapi-3.0' && /prefixItems|propertyNames/.test(text);
}

const RUNS = 25;

describe.each([
  ['classes', decorated],
  ['polymorphic members', choices],
])('for random %s', (_name, modelsWithout) => {
  const models = modelsWithout([]);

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
    // Validators do not look into embedded JSON.
    const damages = fc.array(treeDamage, { minLength: 20, maxLength: 20 });
    const property = fc.property(modelsWithout(['embedded']), options, damages, ({ type, value }, options, damages) => {
      const mapper = new ObjectMapper(options);
      const tree = plain.readTree(mapper.writeValueAsString(value, { type }));
      const texts = [tree, ...damages.map((damage) => damage(tree))].map((each) => plain.writeValueAsString(each));
      const newest = JSON.stringify(collectSchemas([type], { mapper }));
      for (const target of TARGETS) {
        const accepts = validatorOf(type, target, { mapper });
        for (const text of texts) {
          const { ok, error } = mapper.tryReadValue(text, type);
          if (error?.issues.every((issue) => mayMiss(target, issue, newest))) continue;
          if (ok && NULL_IN_WRAPPER.test(text)) continue;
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
