import {
  annotate,
  JsonAnyGetter,
  JsonAnySetter,
  JsonIdentityInfo,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver, oneOf } from '@mapwright/polymorphism';
import { toJsonSchema, toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, ref } from './shorthand.ts';
import { expectReads, expectWrites } from './validators.ts';

function animals(info, withDefault = false) {
  class Animal {}
  class Dog extends Animal {
    @JsonProperty(t.int) tricks: number;
  }
  class Cat extends Animal {
    @JsonProperty(Boolean) indoor: boolean;
  }
  class Stray extends Animal {
    @JsonProperty(t.optional(String)) note?: string;
  }
  annotate(Animal, {
    class: [
      JsonTypeInfo({ property: 'kind', ...info, defaultImpl: withDefault ? Stray : undefined }),
      JsonSubTypes({ dog: Dog, hound: Dog, cat: Cat }),
    ],
  });
  return { Animal, Dog, Cat, Stray, pets: [make(Dog, { tricks: 1 }), make(Cat, { indoor: true })] };
}

const strict = { unknownProperties: 'fail' } as const;
const componentsOf = (type, direction = 'read') => toOpenApiComponents([type], { direction }).schemas;

describe('an id among the properties', () => {
  const { Animal, Dog, pets } = animals({});
  const bad = [{ tricks: 1 }, { kind: 'cat', tricks: 1 }, { kind: 'fish' }, null];

  it.each([{}, strict])('selects the subtype, with %o', (options) => {
    const good = [
      { kind: 'hound', tricks: 1 },
      { kind: 'cat', indoor: true },
    ];
    expectReads(Animal, { good, bad }, options);
    expectWrites(Animal, { good: pets, bad }, options);
  });

  it('has a discriminator that maps every id', () => {
    expect(componentsOf(Animal).Animal).toEqual({
      oneOf: [ref('Dog'), ref('Cat')],
      discriminator: {
        propertyName: 'kind',
        mapping: { dog: ref('Dog').$ref, hound: ref('Dog').$ref, cat: ref('Cat').$ref },
      },
    });
    expect(componentsOf(Animal, 'write').Dog).toEqual({
      type: 'object',
      properties: { kind: { type: 'string', const: 'dog' }, tricks: { type: 'integer' } },
      required: ['kind', 'tricks'],
    });
  });

  it('has none in JSON Schema, which lacks the keyword', () => {
    expect(toJsonSchema(Animal)).not.toHaveProperty('discriminator');
  });

  it('gives a subtype one component, whether it or its base is declared', () => {
    expect(Object.keys(componentsOf(t.tuple(Animal, Dog)))).toEqual(['Animal', 'Cat', 'Dog']);
  });

  it('may be missing or unknown where there is a default, and then has no discriminator', () => {
    const { Animal, Stray, pets } = animals({}, true);
    const good = [{}, { kind: 'fish', note: 'a' }, { kind: 'dog', tricks: 1 }];
    expectReads(Animal, { good, bad: [{ kind: 'dog' }, { note: 1 }] });
    expectWrites(Animal, { good: [...pets, new Stray()] });
    expect(componentsOf(Animal).Animal).not.toHaveProperty('discriminator');
  });

  it('narrows the member that holds it, be that a string or a number', () => {
    for (const [type, ids] of [
      [String, ['a', 'b']],
      [t.int, [1, 2]],
      [t.enum([1, 2]), [1, 2]],
    ]) {
      const [first, second] = ids;
      const options = { [first]: t.object({ v: type, x: t.int }), [second]: t.object({ v: type }) };
      const either = oneOf(options, { include: 'existing-property', property: 'v' });
      const documents = { good: [{ v: first, x: 1 }, { v: second }], bad: [{ v: first }, { v: 3 }, {}] };
      expectReads(either, documents);
      expectWrites(either, documents);
    }
  });

  it('names the choice apart from a base that is one of its options', () => {
    @JsonTypeInfo()
    @JsonSubTypes(() => ({ note: Note, memo: Memo }))
    class Note {}
    class Memo extends Note {}
    expect(componentsOf(Note).AnyNote.oneOf).toEqual([ref('Note'), ref('Memo')]);
  });

  it('makes components of options that are no classes, for the mapping to reach', () => {
    const payment = oneOf({ 'gift-card': t.object({ code: String }), split: t.record(t.int) });
    expect(Object.keys(componentsOf(payment))).toEqual(['GiftCard', 'Split']);
    expectReads(payment, { good: [{ '@type': 'split', a: 1 }], bad: [{ a: 1 }, { '@type': 'split', a: 'b' }] });
    expectWrites(payment, { good: [{ code: 'a' }, { a: 1 }] });
  });

  it('wraps an option that has no room for it in an array', () => {
    const type = oneOf({ count: t.int, point: t.object({ x: t.int }) });
    const documents = { bad: [1, { x: 1 }], badBeyond30: [[1, 1]] };
    expectReads(type, { good: [['count', 1], { '@type': 'point', x: 1 }], ...documents });
    expectWrites(type, { good: [1, { x: 1 }], ...documents });
  });

  it('is followed by the id of a second level', () => {
    @JsonTypeInfo({ property: 'kind' })
    @JsonSubTypes(() => ({ bird: Bird, fish: Fish }))
    class Being {}
    @JsonTypeInfo({ property: 'species' })
    @JsonSubTypes(() => ({ owl: Owl }))
    class Bird extends Being {}
    class Owl extends Bird {}
    class Fish extends Being {}
    const bad = [{ kind: 'bird' }, { species: 'owl' }];
    expectReads(Being, { good: [{ kind: 'bird', species: 'owl' }, { kind: 'fish' }], bad });
    expectWrites(Being, { good: [new Owl(), new Fish()], bad });
  });

  it('gives way to an object id, on the base or on one subtype', () => {
    for (const holder of ['Animal', 'Dog']) {
      const model = animals({});
      annotate(model[holder], { class: JsonIdentityInfo() });
      expectWrites(t.array(model.Animal), { good: [[...model.pets, ...model.pets]], bad: [[{ kind: 'dog' }]] });
    }
  });
});

describe('an id around the value', () => {
  it('is the only key of a wrapper object', () => {
    const { Animal, pets } = animals({ include: 'wrapper-object' });
    const bad = [{}, { cat: { tricks: 1 } }, { dog: { tricks: 1 }, cat: { indoor: true } }];
    expectReads(Animal, { good: [{ dog: { tricks: 1 } }, { hound: { tricks: 1 } }], bad });
    expectWrites(Animal, { good: pets, bad });
    expect(componentsOf(Animal).Dog.properties).toEqual({ tricks: { type: 'integer' } });
  });

  it('is the first item of a wrapper array', () => {
    const { Animal, pets } = animals({ include: 'wrapper-array' });
    const documents = { bad: [['dog'], ['cat', { tricks: 1 }]], badBeyond30: [[{ tricks: 1 }, 'dog']] };
    expectReads(Animal, { good: [['hound', { tricks: 1 }]], ...documents });
    expectWrites(Animal, { good: pets, ...documents });
  });

  it.each(['wrapper-object', 'wrapper-array'])('describes how a %s writes an unlisted default', (include) => {
    const { Animal, Stray } = animals({ include }, true);
    expectWrites(Animal, { good: [make(Stray, { note: 'a' })], bad: [1] });
  });
});

describe('an id beside the value', () => {
  const { Animal, pets } = animals({ include: 'external-property' });
  class Owner {
    @JsonProperty(t.nullable(Animal)) pet: unknown;
  }

  it.each([{}, strict])('is tied to it, with %o', (options) => {
    const bad = [{ pet: { tricks: 1 } }, { kind: 'cat', pet: { tricks: 1 } }];
    expectReads(Owner, { good: [{ kind: 'dog', pet: { tricks: 1 } }, { pet: null }, {}], bad }, options);
    expectWrites(Owner, { good: [...pets, null].map((pet) => make(Owner, { pet })), bad }, options);
  });
});

describe('no id', () => {
  it('leaves the subtypes as alternatives under deduction', () => {
    const { Animal, pets } = animals({ use: 'deduction' });
    expectReads(Animal, { good: [{ tricks: 1 }, { indoor: true }], bad: [{}, { tricks: 'a' }] });
    expectWrites(Animal, { good: pets, bad: [{}] });
  });

  it('is needed where a resolver may decide', () => {
    const { Animal, Dog } = animals({});
    annotate(Animal, { class: JsonTypeResolver((input) => ('tricks' in input ? Dog : undefined)) });
    expectReads(Animal, { good: [{ tricks: 1 }, { kind: 'cat', indoor: true }], bad: [{ tricks: 'a' }] });
  });
});

describe('an unwrapped polymorphic member', () => {
  const { Animal, pets } = animals({});
  class Kennel {
    @JsonProperty(t.int) number = 1;
    @JsonProperty(Animal) @JsonUnwrapped({ prefix: 'pet_' }) pet: unknown;
  }
  class Basket {
    @JsonProperty(t.optional(Animal)) @JsonUnwrapped() pet?: unknown;
  }

  it.each([{}, strict])("chooses among the owner's properties, with %o", (options) => {
    const bad = [{ number: 1 }, { number: 1, pet_kind: 'cat', pet_tricks: 1 }];
    expectReads(Kennel, { good: [{ number: 2, pet_kind: 'dog', pet_tricks: 1 }], bad }, options);
    expectWrites(Kennel, { good: pets.map((pet) => make(Kennel, { pet })), bad }, options);
  });

  it('claims the names of all the subtypes, and no others', () => {
    const dog = { pet_kind: 'dog', pet_tricks: 1 };
    expectReads(Kennel, { good: [{ ...dog, pet_indoor: true }], bad: [{ ...dog, other: 1 }] }, strict);
  });

  it('may be absent as a whole', () => {
    expectReads(Basket, { good: [{}, { kind: 'dog', tricks: 1 }], bad: [{ tricks: 1 }, { kind: 'dog' }] });
  });

  it('has the prefix in its discriminator', () => {
    expect(componentsOf(Kennel).Animal.discriminator.propertyName).toBe('pet_kind');
  });
});

/** How each placement spells an id and a value, as the property `pet`. */
const PLACEMENTS = [
  ['property', (kind, body) => ({ pet: { kind, ...body } })],
  ['existing-property', (kind, body) => ({ pet: { kind, ...body } })],
  ['wrapper-array', (kind, body) => ({ pet: [kind, body] })],
  ['wrapper-object', (kind, body) => ({ pet: { [kind]: body } })],
  ['external-property', (kind, pet) => ({ pet, kind })],
] as const;

describe.each(PLACEMENTS)('under %s', (include, owned) => {
  const base = (info = {}) => annotate(class Base {}, { class: JsonTypeInfo({ include, property: 'kind', ...info }) });

  it.each([1, false])('the id %j from @JsonTypeName has its kind', (id) => {
    const Base = base();
    @JsonTypeName(id)
    class Ping extends Base {}
    const type = t.object({ pet: Base });
    const asText = include === 'wrapper-object' ? [] : [owned(String(id), {})];
    expectReads(type, { good: [owned(id, {})], bad: [owned(2, {})] });
    expectWrites(type, { good: [{ pet: new Ping() }], bad: [owned(2, {}), ...asText] });
  });

  it("an id has the kind of a member, a getter or a detected field, and what is written fits the input's schema", () => {
    const Base = base();
    class Field extends Base {
      @JsonProperty(t.int) kind = 1;
    }
    class Getter extends Base {
      @JsonProperty(t.int) get kind() {
        return 2;
      }
    }
    class Detected extends Base {
      kind = 3;
    }
    annotate(Base, { class: JsonSubTypes({ 1: Field, 2: Getter, 3: Detected }) });
    const type = t.object({ pet: Base });
    expectReads(type, { good: [1, 2, 3].map((kind) => owned(kind, { kind })), bad: [owned(4, { kind: 4 })] });
    const good = [Field, Getter, Detected].map((Pet) => ({ pet: new Pet() }));
    expectWrites(type, { good, bad: [owned(4, { kind: 4 })] });
  });

  it('an unknown id that a visible default keeps fits the schema of the output', () => {
    const Base = base({ visible: true, defaultImpl: () => Stray });
    @JsonTypeName('stray')
    class Stray extends Base {
      @JsonAnyGetter() @JsonAnySetter() rest = new Map();
    }
    const type = t.object({ pet: Base });
    const read = ['yeti', 7].map((id) => new ObjectMapper().fromPlain(owned(id, { x: 1 }), type));
    expectWrites(type, { good: [...read, { pet: new Stray() }] });
  });
});

describe('an id that is a boolean', () => {
  it('is a constant of that kind, and text in the mapping', () => {
    @JsonTypeInfo({ property: 'ok' })
    @JsonSubTypes(() => ({ false: Failure }))
    class Result {}
    class Failure extends Result {
      @JsonProperty(Boolean) ok = false;
    }
    for (const direction of ['read', 'write']) {
      const schemas = componentsOf(Result, direction);
      expect(schemas.Failure.properties.ok).toEqual({ type: 'boolean', const: false });
      expect(schemas.Result.discriminator.mapping).toEqual({ false: ref('Failure').$ref });
    }
  });
});

describe('one external id for two values', () => {
  it('is tied to both', () => {
    const { Animal, pets } = animals({ include: 'external-property' });
    const type = t.object({ a: Animal, b: Animal });
    const bad = [{ a: { tricks: 1 }, b: { indoor: true }, kind: 'dog' }];
    expectReads(type, { good: [{ a: { tricks: 1 }, b: { tricks: 2 }, kind: 'dog' }], bad });
    expectWrites(type, { good: pets.map((pet) => ({ a: pet, b: pet })), bad });
  });
});
