import { annotate, JsonCreator, JsonNulls, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const MISSING = Symbol('an error, since it is missing');
const NULL = Symbol('an error, since it is null');

const TYPES = {
  plain: t.int,
  optional: t.optional(t.int),
  nullable: t.nullable(t.int),
  both: t.optional(t.nullable(t.int)),
  reversed: t.nullable(t.optional(() => t.int)),
};

function holder(decorators, initial) {
  class Holder {
    value = initial;
  }
  return annotate(Holder, { properties: { value: decorators } });
}

function created(decorators) {
  class Created {
    constructor(readonly value) {}
  }
  return annotate(Created, { class: JsonCreator(['value']), properties: { value: decorators } });
}

function expectOutcome(text, type, outcome) {
  const issue = { [MISSING]: 'missing /value', [NULL]: 'unexpected-null /value' }[outcome];
  if (issue) expect(issuesOf(() => mapper.readValue(text, type))).toEqual([issue]);
  else expect(mapper.readValue(text, type).value).toStrictEqual(outcome);
}

describe.each([
  // The type and `required`; then what comes of missing with no initial value, missing with one, and null.
  ['plain', undefined, MISSING, 7, NULL],
  ['plain', false, undefined, 7, NULL],
  ['plain', true, MISSING, MISSING, NULL],
  ['optional', undefined, undefined, 7, NULL],
  ['optional', true, MISSING, MISSING, NULL],
  ['nullable', undefined, null, 7, null],
  ['nullable', false, undefined, 7, null],
  ['nullable', true, MISSING, MISSING, null],
  ['both', undefined, undefined, 7, null],
  ['both', true, MISSING, MISSING, null],
  ['reversed', undefined, undefined, 7, null],
])('a %s type with required: %s', (name, required, ifUnset, ifSet, ifNull) => {
  const property = JsonProperty(TYPES[name], { required });

  it('settles a missing or null field', () => {
    expectOutcome('{}', holder(property), ifUnset);
    expectOutcome('{}', holder(property, 7), ifSet);
    expectOutcome('{"value":null}', holder(property, 7), ifNull);
    expectOutcome('{"value":0}', holder(property, 7), 0);
  });

  it('settles a creator argument by the same rule', () => {
    expectOutcome('{}', created(property), ifUnset);
    expectOutcome('{"value":null}', created(property), ifNull);
  });
});

describe('an initial value', () => {
  it.each([
    [0, t.int],
    ['', t.string],
    [false, t.boolean],
    [null, t.optional(t.nullable(t.int))],
  ])('counts even if it is %j', (initial, type) => {
    expectOutcome('{}', holder(JsonProperty(type), initial), initial);
  });

  it('is made anew for each instance, and replaced rather than added to', () => {
    class Basket {
      @JsonProperty(t.array(t.int)) items = [1];
    }
    expect(mapper.readValue('{}', Basket).items).not.toBe(mapper.readValue('{}', Basket).items);
    expect(mapper.readValue('{"items":[2]}', Basket).items).toEqual([2]);
  });
});

describe('undefined', () => {
  it('is never written, while null is', () => {
    const type = t.object({ a: TYPES.both, b: TYPES.both, c: t.any });
    expect(mapper.writeValueAsString({ a: undefined, b: null, c: undefined }, { type })).toBe('{"b":null}');
    expect(mapper.toPlain({ a: undefined, b: null }, { type })).toStrictEqual({ b: null });
  });

  it('is missing in plain values', () => {
    expect(mapper.fromPlain({ value: undefined }, holder(JsonProperty(t.int), 7)).value).toBe(7);
    expect(issuesOf(() => mapper.fromPlain(undefined, t.int))).toEqual(['missing']);
    expect(mapper.fromPlain(undefined, TYPES.optional)).toBeUndefined();
  });

  it('is no document', () => {
    expect(issuesOf(() => mapper.writeValueAsString(undefined))).toEqual(['wrong-type']);
  });
});

describe('@JsonNulls', () => {
  const ruled = (rule, type, initial) => holder([JsonProperty(type), JsonNulls(rule)], initial);

  it("'set' sets null only where the type allows", () => {
    expectOutcome('{"value":null}', ruled('set', TYPES.nullable, 7), null);
    expectOutcome('{"value":null}', ruled('set', t.int, 7), NULL);
  });

  it("'skip' takes null for missing", () => {
    expectOutcome('{"value":null}', ruled('skip', TYPES.nullable, 7), 7);
    expectOutcome('{"value":null}', ruled('skip', TYPES.optional), undefined);
    expectOutcome('{"value":null}', ruled('skip', t.int), MISSING);
    expectOutcome('{"value":null}', created([JsonProperty(t.int), JsonNulls('skip')]), MISSING);
  });

  it("'fail' refuses null even where the type allows, but not a missing property", () => {
    expectOutcome('{"value":null}', ruled('fail', TYPES.nullable), NULL);
    expectOutcome('{"value":null}', ruled('fail', t.any), NULL);
    expectOutcome('{}', ruled('fail', TYPES.nullable), null);
  });

  it.each([
    ['', t.string],
    [0, TYPES.nullable],
    [0n, t.bigint],
    [false, t.boolean],
    [[], t.array(t.int)],
    [new Set(), t.set(t.int)],
    [new Map(), t.map(String, t.int)],
    [{}, t.record(t.int)],
    [{ a: null }, t.object({ a: TYPES.nullable })],
  ])("'empty' reads null as %o", (empty, type) => {
    expectOutcome('{"value":null}', ruled('empty', type, 'initial'), empty);
  });

  it("'empty' needs a type that has an empty value", () => {
    expect(mistakesOf(() => mapper.readerFor(ruled('empty', URL)))).toEqual([expect.stringContaining("'skip'")]);
  });

  it('has its own rule for the content of lists and maps', () => {
    const content = (rule, type) => holder([JsonProperty(t.nullable(type)), JsonNulls('set', { content: rule })]);
    expectOutcome('{"value":[1,null,2]}', content('skip', t.array(t.int)), [1, 2]);
    expectOutcome('{"value":[1,null]}', content('empty', t.array(t.int)), [1, 0]);
    expectOutcome('{"value":{"a":null,"b":1}}', content('skip', t.record(t.int)), { b: 1 });
    expectOutcome('{"value":null}', content('fail', t.array(t.int)), null);
    expect(issuesOf(() => mapper.readValue('{"value":[null]}', content('fail', t.set(TYPES.nullable))))).toEqual([
      'unexpected-null /value/0',
    ]);
  });

  it("on a class, is the default for the class's properties", () => {
    @JsonNulls('skip')
    class Settings {
      @JsonProperty(t.int) size = 7;
      @JsonProperty(TYPES.nullable) @JsonNulls('set') limit = 7;
    }
    expect(mapper.readValue('{"size":null,"limit":null}', Settings)).toEqual({ size: 7, limit: null });
  });
});
