import {
  annotate,
  JsonFormat,
  JsonIdentityInfo,
  JsonIgnore,
  JsonPath,
  JsonProperty,
  JsonPropertyOrder,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, REX, TOM, zoo } from './zoo.ts';

const external = { include: 'external-property', property: 'kind' };
const { Animal, rex, tom } = zoo(external);

describe.each(['auto', 'off'])('with codegen %s, an external id', (codegen) => {
  const mapper = new ObjectMapper({ codegen });

  it('may come before or after its value, in any case under caseInsensitive', () => {
    expect(mapper.fromPlain({ kind: 'dog', pet: REX }, holding(Animal)).pet).toStrictEqual(rex);
    expect(mapper.fromPlain({ PET: REX, Kind: 'dog' }, holding(Animal), { caseInsensitive: true }).pet).toStrictEqual(
      rex,
    );
  });

  it('is not looked for inside its value', () => {
    expect(issuesOf(() => mapper.fromPlain({ pet: { kind: 'dog', ...REX } }, holding(Animal)))).toEqual([
      'missing /kind',
    ]);
  });

  it('leaves the paths of later issues as they are', () => {
    const type = t.array(t.object({ pet: Animal, n: t.int }));
    const input = [
      { kind: 'yeti', pet: REX, n: 'x' },
      { kind: 'dog', pet: TOM, n: 1 },
    ];
    expect(issuesOf(() => mapper.fromPlain(input, type))).toEqual([
      'unknown-type /0/kind',
      'wrong-type /0/n',
      'missing /1/pet/tricks',
    ]);
  });

  it('is one of several in an owner', () => {
    class Fight {
      @JsonProperty(Animal) left;
      @JsonProperty(Animal) @JsonTypeInfo({ ...external, property: 'rightKind' }) right;
    }
    const plain = { left: REX, kind: 'dog', right: TOM, rightKind: 'cat' };
    expectRoundTrip(mapper, Fight, make(Fight, { left: rex, right: tom }), plain);
  });

  it("is shared with the owner's member of that name, and written as the value's own", () => {
    class Owner {
      @JsonProperty(String) kind;
      @JsonProperty(t.nullable(Animal)) pet;
    }
    expectRoundTrip(mapper, Owner, make(Owner, { kind: 'dog', pet: rex }), { kind: 'dog', pet: REX });
    expectRoundTrip(mapper, Owner, make(Owner, { kind: 'dog', pet: null }), { kind: 'dog', pet: null });
    expect(mapper.toPlain(make(Owner, { kind: 'dog', pet: tom }))).toEqual({ kind: 'cat', pet: TOM });
  });

  it('gets the prefix of an owner that is unwrapped', () => {
    const Owner = holding(Animal);
    class House {
      @JsonProperty(Owner) @JsonUnwrapped({ prefix: 'our_' }) owner;
    }
    const house = make(House, { owner: make(Owner, { pet: rex }) });
    expectRoundTrip(mapper, House, house, { our_pet: REX, our_kind: 'dog' });
  });

  it('stays outside when its subtype has a second level', () => {
    const { Animal } = zoo(external);
    @JsonTypeName('bird')
    @JsonTypeInfo({ property: 'breed' })
    class Bird extends Animal {}
    @JsonTypeName('owl')
    class Owl extends Bird {}
    for (const Owner of [holding(Animal), holding(Bird), holding(Owl)]) {
      const owner = make(Owner, { pet: make(Owl, { name: 'O' }) });
      expectRoundTrip(mapper, Owner, owner, { pet: { breed: 'owl', name: 'O' }, kind: 'bird' });
    }
  });

  it('is closed with its value', () => {
    const Owner = holding(Animal, JsonIgnore());
    expect(mapper.toPlain(make(Owner, { pet: rex }))).toEqual({});
    expect(mapper.toPlain(make(holding(Animal), { pet: rex }), { except: ['pet'] })).toEqual({});
  });

  describe('of a value that has no class', () => {
    const idFirst = (type) => annotate(holding(type), { class: JsonPropertyOrder(['kind', 'pet']) });

    it('is that of the type that the value fits, wherever it is written', () => {
      const type = oneOf({ count: t.int, words: t.array(String) }, external);
      const [After, Before] = [holding(type), idFirst(type)];
      expectRoundTrip(mapper, After, make(After, { pet: ['a'] }), { pet: ['a'], kind: 'words' });
      const owners = [1, ['a'], 1].map((pet) => make(Before, { pet }));
      expectRoundTrip(mapper, t.array(Before), owners, [
        { kind: 'count', pet: 1 },
        { kind: 'words', pet: ['a'] },
        { kind: 'count', pet: 1 },
      ]);
    });

    it('leaves the objects with identity inside it to be written in full', () => {
      @JsonIdentityInfo()
      class Tag {}
      const Owner = idFirst(oneOf({ count: t.int, tags: t.array(Tag) }, external));
      expectRoundTrip(mapper, Owner, make(Owner, { pet: [new Tag()] }), { kind: 'tags', pet: [{ '@id': 1 }] });
    });
  });
});

describe('an external id with no room beside its value', () => {
  it.each([
    ['@JsonPath', () => holding(Animal, JsonPath('a', 'b'))],
    ['an array shape', () => annotate(holding(Animal), { class: JsonFormat({ shape: 'array' }) })],
  ])('is a mistake under %s', (_name, owner) => {
    expect(mistakesOf(() => new ObjectMapper().readerFor(owner())).join()).toMatch(/Owner.pet: an external type id/);
  });
});
