import {
  annotate,
  JsonBackReference,
  JsonCreator,
  JsonIdentityInfo,
  JsonManagedReference,
  JsonProperty,
  t,
} from '@mapwright/annotations';
import { JsonTypeName, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, STYLES, TOM, underBothDrivers, zoo } from './zoo.ts';

describe.each(underBothDrivers(STYLES))(
  'identity as $name, with codegen $codegen',
  ({ info, alone, owned, mapper }) => {
    const byName = () => zoo(info, JsonIdentityInfo({ generator: 'property', property: 'name' }));

    it('writes a shared object once with its type id, and then as a bare id', () => {
      const { Animal, rex, tom } = zoo(info, JsonIdentityInfo());
      const plain = [alone('dog', { '@id': 1, ...REX }), alone('cat', { '@id': 2, ...TOM }), 1];
      expectRoundTrip(mapper, t.array(Animal), [rex, tom, rex], plain);
      const read = mapper.fromPlain(plain, t.array(Animal));
      expect(read[2]).toBe(read[0]);
    });

    it('reads a cycle of two subtypes back', () => {
      const { Animal, rex, tom } = byName();
      annotate(Animal, { properties: { friend: JsonProperty(t.object({ pet: Animal })) } });
      rex.friend = { pet: Object.assign(tom, { friend: { pet: rex } }) };
      const read = mapper.readValue(mapper.writeValueAsString(rex), Animal);
      expect([read.constructor, read.friend.pet.constructor]).toEqual([rex.constructor, tom.constructor]);
      expect(read.friend.pet.friend.pet).toBe(read);
    });

    it("resolves a forward reference into a subtype's creator", () => {
      const { Animal, rex } = byName();
      @JsonTypeName('flea')
      @JsonCreator(['pet'])
      class Flea extends Animal {
        @JsonProperty(Animal) pet;
        constructor(pet) {
          super();
          this.pet = pet;
        }
      }
      const input = [{ pet: 'F' }, owned('flea', { name: 'F', pet: 'Rex' }), owned('dog', REX)];
      const [first, flea, dog] = mapper.fromPlain(input, t.array(holding(Animal))).map(({ pet }) => pet);
      expect([flea.constructor, dog]).toStrictEqual([Flea, rex]);
      expect([first === flea, flea.pet === dog]).toEqual([true, true]);
    });

    it('refuses a reference to a sibling of the declared class', () => {
      const { Animal, Dog } = byName();
      expect(issuesOf(() => mapper.fromPlain([alone('cat', TOM), 'Tom'], t.tuple(Animal, Dog)))).toEqual([
        'wrong-type /1',
      ]);
    });

    it('gives each subtype its back reference', () => {
      const { Animal } = zoo(info);
      annotate(Animal, { properties: { owner: JsonBackReference() } });
      const owner = mapper.fromPlain(owned('cat', TOM), holding(Animal, JsonManagedReference()));
      expect(owner.pet.owner).toBe(owner);
      expect(mapper.toPlain(owner)).toEqual(owned('cat', TOM));
    });
  },
);

describe.each(underBothDrivers(PLACEMENTS))(
  'identity below the choice, as $name with codegen $codegen',
  (placement) => {
    const { info, mapper } = placement;
    const sharedAgain = (type, shared) => {
      const Owners = t.array(t.object({ pet: type }));
      const text = mapper.writeValueAsString([{ pet: shared }, { pet: shared }], { type: Owners });
      const [first, second] = mapper.readValue(text, Owners);
      expect(first.pet).toStrictEqual(shared);
      return first.pet === second.pet;
    };

    it('works on one subtype alone', () => {
      const { Animal, Dog, rex } = zoo(info);
      annotate(Dog, { class: JsonIdentityInfo() });
      expect(sharedAgain(Animal, rex)).toBe(true);
    });

    it('sets back references through oneOf', () => {
      class Tag {
        @JsonProperty(String) text = '';
        @JsonBackReference() owner;
      }
      const Owner = holding(oneOf({ tag: Tag, count: t.int }, info), JsonManagedReference());
      const owner = mapper.convertValue(make(Owner, { pet: new Tag() }), Owner);
      expect(owner.pet.owner).toBe(owner);
    });

    it('works on a class in oneOf', () => {
      @JsonIdentityInfo()
      class Tag {}
      expect(sharedAgain(oneOf({ tag: Tag, count: t.int }, info), make(Tag))).toBe(true);
    });
  },
);
