import { JsonMerge, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { holding, make, REX, STYLES, TOM, underBothDrivers, zoo } from './zoo.ts';

describe.each(underBothDrivers(STYLES))(
  'an update as $name, with codegen $codegen',
  ({ info, alone, owned, mapper }) => {
    const { Animal, Dog, tom } = zoo(info);
    const Merging = holding(Animal, JsonMerge());
    const update = (target, plain, options) => mapper.updateValue(target, JSON.stringify(plain), options);
    const dog = () => make(Dog, REX);

    it.each([undefined, Animal])('changes the target in place', (type) => {
      expect(update(dog(), alone('dog', { tricks: 4 }), { type })).toStrictEqual(make(Dog, { ...REX, tricks: 4 }));
    });

    it("cannot change the target's class, and leaves it untouched", () => {
      const target = dog();
      expect(issuesOf(() => update(target, alone('cat', TOM), { type: Animal }))).toEqual(['immutable']);
      expect(target).toStrictEqual(dog());
    });

    it('merges into a member of the same subtype', () => {
      const pet = dog();
      expect(update(make(Merging, { pet }), owned('dog', { tricks: 4 })).pet).toBe(pet);
      expect(pet).toMatchObject({ name: 'Rex', tricks: 4 });
    });

    it('replaces a member of another subtype, with one that is read in full', () => {
      expect(update(make(Merging, { pet: dog() }), owned('cat', TOM)).pet).toStrictEqual(tom);
      expect(issuesOf(() => update(make(Merging, { pet: dog() }), owned('cat', { lives: 1 })))[0]).toMatch(
        /^missing.*name$/,
      );
    });

    it('replaces a member that does not merge', () => {
      const pet = dog();
      expect(update(make(holding(Animal), { pet }), owned('dog', { name: 'Max', tricks: 1 })).pet.name).toBe('Max');
      expect(pet).toStrictEqual(dog());
    });

    it('undoes a merge if later input is refused', () => {
      const pet = dog();
      expect(issuesOf(() => update(make(Merging, { pet }), owned('dog', { name: 'Max', tricks: 'x' })))).toHaveLength(
        1,
      );
      expect(pet).toStrictEqual(dog());
    });

    it('cannot reset a closed property by changing the subtype', () => {
      const owner = make(holding(Animal), { pet: dog() });
      const options = { except: ['pet.name'] };
      expect(update(owner, owned('dog', { name: 'Max', tricks: 4 }), options).pet).toMatchObject({
        name: 'Rex',
        tricks: 4,
      });
      expect(issuesOf(() => update(owner, owned('cat', TOM), options))).toEqual(['immutable /pet']);
      expect(owner.pet).toBeInstanceOf(Dog);
    });

    it('cannot do so for an entry of a map either', () => {
      const pets = new Map([['a', dog()]]);
      const options = { type: t.map(String, Animal), except: ['*.name'] };
      expect(update(pets, { a: alone('dog', { tricks: 4 }) }, options).get('a')).toMatchObject({
        name: 'Rex',
        tricks: 4,
      });
      expect(issuesOf(() => update(pets, { a: alone('cat', TOM) }, options))).toEqual(['immutable /a']);
    });
  },
);

describe('an update with no id', () => {
  const mapper = new ObjectMapper();

  it.each(STYLES.filter(({ name }) => !name.startsWith('wrapper')))('keeps the subtype as $name', ({ info }) => {
    const { Animal, Dog, Cat } = zoo({ ...info, defaultImpl: () => Cat });
    const owner = make(holding(Animal, JsonMerge()), { pet: make(Dog, REX) });
    expect(mapper.updateValue(owner, '{"pet":{"name":"Max"}}').pet).toStrictEqual(make(Dog, { ...REX, name: 'Max' }));
  });

  it('keeps a subclass that has no id of its own', () => {
    const { Animal, Dog } = zoo();
    class Puppy extends Dog {}
    for (const type of [undefined, Animal])
      expect(mapper.updateValue(make(Puppy, REX), '{"tricks":4}', { type })).toStrictEqual(
        make(Puppy, { ...REX, tricks: 4 }),
      );
  });

  it('keeps an object type that holds its id', () => {
    const shape = (kind) => t.object({ kind: t.literal(kind), size: t.int, color: String });
    const type = oneOf({ circle: shape('circle'), square: shape('square') }, { property: 'kind' });
    const square = { kind: 'square', size: 1, color: 'red' };
    expect(mapper.updateValue({ ...square }, '{"size":2}', { type })).toEqual({ ...square, size: 2 });
  });

  it('merges the entries of a map, each as its own subtype', () => {
    const { Animal, Dog, tom } = zoo();
    const pets = new Map([['a', make(Dog, REX)]]);
    mapper.updateValue(pets, JSON.stringify({ a: { tricks: 4 }, b: { kind: 'cat', ...TOM } }), {
      type: t.map(String, Animal),
    });
    expect([...pets.values()]).toStrictEqual([make(Dog, { ...REX, tricks: 4 }), tom]);
  });
});
