import { annotate, JsonDeserialize, JsonMerge, JsonNulls, JsonUnwrapped, t } from '@mapwright/annotations';
import { jackson2Defaults, LimitError, MappingError, ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName, JsonTypeResolver, oneOf, unknownSubtypesAsNull } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';
import { holding, make, PLACEMENTS, REX, zoo } from './zoo.ts';

const mapper = new ObjectMapper({ modules: [unknownSubtypesAsNull()] });
const codesOf = (run) => issuesOf(run).map((issue) => issue.split(' ')[0]);
const YETI = { kind: 'yeti', name: 'Y' };
const DOG = { kind: 'dog', ...REX };

describe.each(PLACEMENTS)('with unknownSubtypesAsNull, an unknown id as $name', ({ info, owned, alone }) => {
  const { Animal, rex } = zoo(info);
  const Nullable = holding(t.nullable(Animal));

  it('reads as null where the type is nullable, and only with the module', () => {
    expect(mapper.fromPlain(owned('yeti', REX), Nullable, { unknownProperties: 'fail' }).pet).toBeNull();
    expect(mapper.fromPlain(owned('dog', REX), Nullable).pet).toStrictEqual(rex);
    expect(codesOf(() => new ObjectMapper().fromPlain(owned('yeti', REX), Nullable))).toEqual(['unknown-type']);
  });

  it.each([Animal, t.optional(Animal)])('is refused where it is not, with the fix (%#)', (type) => {
    const { issues } = failureOf(MappingError, () => mapper.fromPlain(owned('yeti', REX), holding(type)));
    expect(issues).toMatchObject([{ code: 'unknown-type', message: expect.stringContaining('t.nullable(…)') }]);
  });

  it('is a null item or entry, if it is the item that is nullable', () => {
    const list = [alone('yeti', REX), alone('dog', REX)];
    expect(mapper.fromPlain(list, t.array(t.nullable(Animal)))).toStrictEqual([null, rex]);
    expect(mapper.fromPlain({ a: list[0] }, t.record(t.nullable(Animal)))).toStrictEqual({ a: null });
    expect(codesOf(() => mapper.fromPlain(list, t.nullable(t.array(Animal))))).toEqual(['unknown-type']);
  });

  it('does not hide the faults of a known subtype', () => {
    expect(codesOf(() => mapper.fromPlain(owned('dog', { name: 'R' }), Nullable))).toEqual(['missing']);
  });

  it('sets a member to null in an update, merged or not', () => {
    for (const Owner of [Nullable, holding(t.nullable(Animal), JsonMerge())]) {
      expect(mapper.updateValue(make(Owner, { pet: rex }), JSON.stringify(owned('yeti', REX))).pet).toBeNull();
    }
  });
});

describe('with unknownSubtypesAsNull', () => {
  const { Animal, Dog, rex } = zoo();
  const Maybe = t.nullable(Animal);

  it('a missing id reads as null, but a value of the wrong shape is refused', () => {
    expect(mapper.fromPlain(REX, Maybe)).toBeNull();
    expect(issuesOf(() => mapper.fromPlain(5, Maybe))).toEqual(['wrong-type']);
    expect(issuesOf(() => mapper.fromPlain({ kind: {} }, Maybe))).toEqual(['wrong-type /kind']);
  });

  it('a defaultImpl comes first', () => {
    const lenient = zoo({ defaultImpl: () => lenient.Dog });
    expect(mapper.fromPlain({ ...DOG, kind: 'yeti' }, t.nullable(lenient.Animal))).toStrictEqual(lenient.rex);
  });

  it('what deduction or a resolver cannot place reads as null', () => {
    expect(mapper.fromPlain({ tricks: 1, lives: 1 }, t.nullable(zoo({ use: 'deduction' }).Animal))).toBeNull();
    for (const answer of [undefined, 'yeti']) {
      const Base = annotate(class {}, { class: JsonTypeResolver(() => answer) });
      expect(mapper.fromPlain({}, t.nullable(Base))).toBeNull();
    }
  });

  it('it holds for a second level, a oneOf and an unwrapped member', () => {
    @JsonTypeName('bird')
    @JsonTypeInfo({ property: 'breed' })
    class _Bird extends Animal {}
    const Either = t.nullable(oneOf({ pet: Animal }));
    expect(mapper.fromPlain({ kind: 'bird', breed: 'roc' }, Maybe)).toBeNull();
    expect(mapper.fromPlain({ '@type': 'car' }, Either)).toBeNull();
    expect(mapper.fromPlain({ '@type': 'pet', ...YETI }, Either)).toBeNull();
    expect(mapper.fromPlain(YETI, holding(Maybe, JsonUnwrapped())).pet).toBeNull();
  });

  it('no null reaches a member, a codec or a deserializer that expects an instance', () => {
    const named = t.codec(Animal, { read: ({ name }) => name, write: () => rex });
    const delegating = JsonDeserialize({ using: (_input, context) => context.read(Animal).name });
    expect(issuesOf(() => mapper.fromPlain({ pet: YETI }, t.nullable(holding(Animal))))).toEqual([
      'unknown-type /pet/kind',
    ]);
    expect(codesOf(() => mapper.fromPlain(YETI, t.nullable(named)))).toEqual(['unknown-type']);
    expect(codesOf(() => mapper.fromPlain({ pet: YETI }, holding(Maybe, delegating)))).toEqual(['unknown-type']);
  });

  it("a union's other types still get their turn", () => {
    const type = t.nullable(t.union(Animal, t.object({ name: String })));
    expect(mapper.fromPlain(YETI, type)).toEqual({ name: 'Y' });
  });

  it('@JsonNulls treats the null as any other', () => {
    const Pack = holding(t.array(Maybe), JsonNulls('set', { content: 'skip' }));
    expect(mapper.fromPlain({ pet: [YETI, DOG] }, Pack).pet).toStrictEqual([rex]);
  });

  it("an update's target is neither dropped nor changed", () => {
    const dog = make(Dog, REX);
    expect(issuesOf(() => mapper.updateValue(dog, JSON.stringify(YETI), { type: Maybe }))).toEqual(['immutable']);
    expect(dog).toStrictEqual(rex);
    expect(mapper.updateValue(dog, '{"tricks":4}', { type: Maybe }).tricks).toBe(4);
  });

  it('a stream has a null record, and goes on', async () => {
    const records = [];
    const text = [YETI, DOG, YETI].map((each) => JSON.stringify(each)).join('\n');
    for await (const record of mapper.readValues(text, Maybe, { lines: true })) records.push(record);
    expect(records).toStrictEqual([null, rex, null]);
  });

  it('the depth limit holds inside what is dropped', () => {
    const text = `{"kind":"yeti","x":${'['.repeat(20)}${']'.repeat(20)}}`;
    expect(() => mapper.readValue(text, Maybe, { limits: { maxDepth: 10 } })).toThrow(LimitError);
  });
});

describe('an empty string under lenient coercion', () => {
  const Lonely = annotate(class {}, { class: JsonTypeInfo() });

  it.each([t.nullable(Lonely), t.optional(Lonely), t.nullable(oneOf({})), t.nullable(zoo().Animal)])(
    'is no value of a base, whether or not that has subtypes (%#)',
    (type) => {
      const lenient = new ObjectMapper(jackson2Defaults);
      for (const pet of ['', ' ']) {
        expect(issuesOf(() => lenient.fromPlain({ pet }, holding(type)))).toEqual(['wrong-type /pet']);
      }
    },
  );
});
