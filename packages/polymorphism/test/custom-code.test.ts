import { annotate, JsonAfterRead, JsonBeforeRead, JsonDeserialize, JsonSerialize, t } from '@mapwright/annotations';
import { createModule } from '@mapwright/core';
import { JsonTypeName, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it, vi } from 'vitest';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, TOM, underBothDrivers, zoo } from './zoo.ts';

describe.each(underBothDrivers(PLACEMENTS))('$name, with codegen $codegen', ({ name, info, owned, mapper }) => {
  function withCustomDog(serialize, deserialize) {
    const classes = zoo(info);
    const using = (input, context) => deserialize(input, context, classes.Dog);
    annotate(classes.Dog, { class: [JsonSerialize({ using: serialize }), JsonDeserialize({ using })] });
    const Owner = holding(classes.Animal);
    return (plain) => expectRoundTrip(mapper, Owner, make(Owner, { pet: classes.rex }), plain);
  }

  it("adds the id to the object that a subtype's serializer makes", () => {
    const check = withCustomDog(
      (dog) => ({ text: `${dog.name}:${dog.tricks}` }),
      ({ text }, _context, Dog) => make(Dog, { name: text.split(':')[0], tricks: Number(text.split(':')[1]) }),
    );
    check(owned('dog', { text: 'Rex:3' }));
  });

  it('keeps the id of a scalar that it makes', () => {
    const check = withCustomDog(
      (dog) => dog.name,
      (name, _context, Dog) => make(Dog, { name, tricks: 3 }),
    );
    check(['property', 'existing-property'].includes(name) ? { pet: ['dog', 'Rex'] } : owned('dog', 'Rex'));
  });

  it('has the id once when custom code delegates to its own class', () => {
    const check = withCustomDog(
      (dog, context) => context.write(dog),
      (_input, context, Dog) => context.read(Dog),
    );
    check(owned('dog', REX));
  });

  it('has the id once when a serializer adds to the default', () => {
    const check = withCustomDog(
      (dog, context) => ({ ...context.toPlain(dog), good: true }),
      ({ good: _good, ...rest }, context, Dog) => context.read(Dog, rest),
    );
    check(owned('dog', { ...REX, good: true }));
  });

  it("runs the base's serializer once for a subtype", () => {
    const using = vi.fn((animal, context) => context.write(animal));
    const { Animal, tom } = zoo(info, JsonSerialize({ using }));
    expect(mapper.toPlain(make(holding(Animal), { pet: tom }))).toEqual(owned('cat', TOM));
    expect(using).toHaveBeenCalledOnce();
  });

  it("lets a property's custom code delegate to the base", () => {
    const { Animal, tom } = zoo(info);
    const Owner = holding(
      Animal,
      JsonSerialize({ using: (pet, context) => context.write(pet) }),
      JsonDeserialize({ using: (_input, context) => context.read(Animal) }),
    );
    expectRoundTrip(mapper, Owner, make(Owner, { pet: tom }), owned('cat', TOM));
  });

  it("adds the id to the wire type of a subtype's codec", () => {
    const { Animal, Dog, rex } = zoo(info);
    const codec = t.codec(t.object({ n: String }), {
      read: ({ n }) => make(Dog, { ...REX, name: n }),
      write: (dog) => ({ n: dog.name }),
    });
    const coded = mapper.with({ modules: [createModule({ codecs: [[Dog, codec]] })] });
    const Owner = holding(Animal);
    expectRoundTrip(coded, Owner, make(Owner, { pet: rex }), owned('dog', { n: 'Rex' }));
  });

  it("runs a subtype's codec once, however deep the unions around it", () => {
    const read = vi.fn(String);
    const Tree = oneOf(
      { leaf: t.object({ text: t.codec(String, { read, write: String }) }), node: () => Node },
      { property: 'kind', ...info },
    );
    const Node = t.object({ inner: t.union(t.object({ pet: Tree, a: t.int }), t.object({ pet: Tree, b: t.int })) });
    let input = owned('leaf', { text: 'x' });
    for (let depth = 0; depth < 8; depth++) input = owned('node', { inner: { ...input, b: 1 } });
    mapper.fromPlain(input, t.object({ pet: Tree }));
    expect(read).toHaveBeenCalledOnce();
  });

  it("runs a subtype's hooks once", () => {
    const { Animal } = zoo(info);
    const calls = [];
    @JsonTypeName('fish')
    class Fish extends Animal {
      @JsonBeforeRead() static mend({ nickname }) {
        calls.push('before');
        return { name: nickname };
      }
      @JsonAfterRead() check() {
        calls.push('after');
      }
    }
    expect(mapper.fromPlain(owned('fish', { nickname: 'N' }), holding(Animal)).pet).toStrictEqual(
      make(Fish, { name: 'N' }),
    );
    expect(calls).toEqual(['before', 'after']);
  });
});
