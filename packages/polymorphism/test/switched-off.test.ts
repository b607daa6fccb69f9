import { annotate, JsonDeserialize, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, REX, STYLES, TOM, zoo } from './zoo.ts';

const mapper = new ObjectMapper();
const none = () => JsonTypeInfo({ use: 'none' });

describe.each(STYLES)("use: 'none' over $name", ({ info, owned }) => {
  const { Animal, Dog, rex, tom } = zoo(info);

  it('on a property writes no id, and reads the declared class', () => {
    const Owner = holding(Dog, none());
    expectRoundTrip(mapper, Owner, make(Owner, { pet: rex }), { pet: REX });
    expect(mapper.toPlain(make(holding(Dog), { pet: rex }))).toEqual(owned('dog', REX));
  });

  it("writes a subclass's own properties, and reads the class that @JsonDeserialize names", () => {
    const Owner = holding(t.nullable(Animal), none(), JsonDeserialize({ as: Dog }));
    expectRoundTrip(mapper, Owner, make(Owner, { pet: rex }), { pet: REX });
    expect(mapper.fromPlain({ pet: REX }, holding(Animal, none())).pet).toStrictEqual(make(Animal, { name: 'Rex' }));
  });

  it.each([t.array(Animal), t.any])('reaches the items of a list (%#)', (type) => {
    expect(mapper.toPlain(make(holding(type, none()), { pet: [rex, tom] }))).toEqual({ pet: [REX, TOM] });
  });

  it("does not reach the values' own properties", () => {
    const Inner = holding(Animal);
    const outer = make(holding(Inner, none()), { pet: make(Inner, { pet: rex }) });
    expect(mapper.toPlain(outer)).toEqual({ pet: owned('dog', REX) });
  });

  it('holds for one mapper by a mix-in, on the class or on a property', () => {
    const Owner = holding(Dog);
    for (const mix of [mixIn(Animal, { class: none() }), mixIn(Owner, { properties: { pet: none() } })]) {
      expectRoundTrip(mapper.with({ mixIns: [mix] }), Owner, make(Owner, { pet: rex }), { pet: REX });
    }
    expect(mapper.toPlain([rex, tom], { mixIns: [mixIn(Animal, { class: none() })] })).toEqual([REX, TOM]);
  });

  it('on a subclass holds only where that is the declared class', () => {
    const plain = mapper.with({ mixIns: [mixIn(Dog, { class: none() })] });
    const Owner = holding(Animal);
    expectRoundTrip(plain, Dog, rex, REX);
    expectRoundTrip(plain, Owner, make(Owner, { pet: rex }), owned('dog', REX));
  });
});

describe("use: 'none' on a property", () => {
  it('switches off every level, and needs no id for a subclass', () => {
    const { Animal } = zoo();
    @JsonTypeName('bird')
    @JsonTypeInfo({ property: 'breed' })
    class Bird extends Animal {}
    class Owl extends Bird {}
    const owner = make(holding(Animal, none()), { pet: make(Owl, { name: 'O' }) });
    expect(mapper.toPlain(owner)).toEqual({ pet: { name: 'O' } });
  });

  it('leaves a resolver to choose, and reads the declared class where that passes', () => {
    const { Animal, Dog, rex } = zoo();
    const resolver = JsonTypeResolver((input) => ('tricks' in input ? Dog : undefined));
    const onProperty = holding(t.array(Animal), none(), resolver);
    const pet = [rex, make(Animal, { name: 'A' })];
    expectRoundTrip(mapper, onProperty, make(onProperty, { pet }), { pet: [REX, { name: 'A' }] });
    annotate(Animal, { class: resolver });
    const onClass = holding(t.array(Animal), none());
    expectRoundTrip(mapper, onClass, make(onClass, { pet }), { pet: [REX, { name: 'A' }] });
  });

  it('makes a oneOf the first of its types that fits, and t.any plain data', () => {
    const { Dog, rex } = zoo();
    const Owner = holding(t.array(oneOf({ dog: Dog, count: t.int })), none());
    expectRoundTrip(mapper, Owner, make(Owner, { pet: [rex, 1] }), { pet: [REX, 1] });
    expectRoundTrip(mapper, oneOf({ word: String, count: t.int }, { use: 'none' }), 1, 1);
    expect(mapper.fromPlain({ pet: REX }, holding(t.any, none(), JsonSubTypes([Dog]))).pet).toStrictEqual(REX);
  });
});
