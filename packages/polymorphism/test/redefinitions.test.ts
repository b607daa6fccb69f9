import { annotate, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, STYLES, zoo } from './zoo.ts';

const mapper = new ObjectMapper();

/** Stands for a module that is run again after each edit. */
function loadFish(Parent, type = t.int, ...aliases) {
  @JsonTypeName('fish', ...aliases)
  class Fish extends Parent {
    @JsonProperty(type) fins;
  }
  return Fish;
}

describe.each(STYLES)('a subclass that is defined again, under $name', ({ info, owned }) => {
  it('takes the place of the earlier ones, in a mapper that is in use', () => {
    const { Animal, rex } = zoo(info);
    const Owner = holding(Animal);
    for (const [type, fins] of [
      [t.int, 2],
      [String, 'two'],
      [Boolean, true],
    ]) {
      const pet = make(loadFish(Animal, type), { name: 'Nemo', fins });
      expectRoundTrip(mapper, Owner, make(Owner, { pet }), owned('fish', { name: 'Nemo', fins }));
      expectRoundTrip(mapper, Owner, make(Owner, { pet: rex }), owned('dog', REX));
    }
  });
});

describe.each(PLACEMENTS)('an instance of the earlier class, as $name', ({ info, owned }) => {
  it('is still written, by its own properties', () => {
    const { Animal } = zoo(info);
    const pet = make(loadFish(Animal), { name: 'Nemo', fins: 2 });
    annotate(pet.constructor, { properties: { kind: JsonProperty(t.optional(String)) } });
    loadFish(Animal, String);
    expect(mapper.toPlain(make(holding(Animal), { pet }))).toEqual(owned('fish', { name: 'Nemo', fins: 2 }));
  });
});

describe('a subclass that is defined again', () => {
  const nemo = { kind: 'fish', name: 'Nemo', fins: 2 };

  it('leaves the mistakes and the aliases of the earlier one behind', () => {
    const { Animal } = zoo();
    loadFish(Animal, Array, 'guppy');
    const Fish = loadFish(Animal);
    expectRoundTrip(mapper, Animal, make(Fish, { name: 'Nemo', fins: 2 }), nemo);
    expect(issuesOf(() => mapper.fromPlain({ ...nemo, kind: 'guppy' }, Animal))).toEqual(['unknown-type /kind']);
  });

  it('is what a list, a defaultImpl and a resolver mean by the earlier one', () => {
    const { Animal } = zoo({ defaultImpl: () => Old });
    const Old = loadFish(Animal);
    annotate(Animal, { class: [JsonSubTypes({ trout: Old }), JsonTypeResolver(({ wet }) => wet && Old)] });
    const Fish = loadFish(Animal);
    for (const more of [{ kind: 'trout' }, { kind: 'yeti' }, { wet: true }]) {
      expect(mapper.fromPlain({ ...nemo, ...more }, Animal)).toBeInstanceOf(Fish);
    }
  });

  it('does not replace the earlier one where that is the declared type, or the target of an update', () => {
    const { Animal } = zoo();
    const Old = loadFish(Animal);
    loadFish(Animal);
    const old = mapper.fromPlain(nemo, Old);
    expect(old).toBeInstanceOf(Old);
    expect(mapper.updateValue(old, '{"kind":"fish","fins":3}', { type: Animal }).fins).toBe(3);
  });

  it('may be a level of the hierarchy, with subclasses that are defined again too', () => {
    const { Animal } = zoo();
    const load = () => {
      @JsonTypeName('bird')
      @JsonTypeInfo({ property: 'breed' })
      class Bird extends Animal {}
      @JsonTypeName('owl')
      class Owl extends Bird {}
      return make(Owl, { name: 'O' });
    };
    const [before, after] = [load(), load()];
    const plain = { kind: 'bird', breed: 'owl', name: 'O' };
    expectRoundTrip(mapper, Animal, after, plain);
    expect(mapper.toPlain(before, { type: Animal })).toEqual(plain);
  });
});

describe('two different classes with one id', () => {
  const named = (name, Parent) =>
    annotate(Object.defineProperty(class extends Parent {}, 'name', { value: name }), { class: JsonTypeName('fish') });

  it.each([
    ['different names', ({ Animal }) => [named('Fish', Animal), named('Trout', Animal)]],
    ['one name under different parents', ({ Dog, Cat }) => [named('Fish', Dog), named('Fish', Cat)]],
    ['no names', ({ Animal }) => [named('', Animal), named('', Animal)]],
  ])('are a mistake if they have %s', (_name, define) => {
    const classes = zoo();
    define(classes);
    expect(mistakesOf(() => mapper.readerFor(classes.Animal)).join()).toContain('the type id "fish" stands for both');
  });
});
