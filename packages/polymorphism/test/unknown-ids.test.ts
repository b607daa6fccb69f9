import {
  annotate,
  JsonAfterRead,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonIdentityInfo,
  JsonMerge,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeName, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { holding, make, PLACEMENTS, REX, zoo } from './zoo.ts';

const mapper = new ObjectMapper({ unknownProperties: 'fail' });
const BODY = { name: 'Y', feet: [1, { big: true }] };

function withStray(info, { listed = false, member = undefined } = {}, ...decorators) {
  const classes = zoo({ visible: true, ...info, defaultImpl: () => Stray }, ...decorators);
  class Stray extends classes.Animal {
    @JsonAnyGetter() @JsonAnySetter() rest = new Map();
  }
  if (listed) annotate(Stray, { class: JsonTypeName('stray') });
  if (member) annotate(Stray, { properties: { kind: JsonProperty(member) } });
  return { ...classes, Stray, Owner: holding(classes.Animal) };
}

function expectBack(type, plain) {
  const text = JSON.stringify(plain);
  expect(mapper.writeValueAsString(mapper.readValue(text, type), { type })).toBe(text);
  expect(mapper.toPlain(mapper.fromPlain(plain, type), { type })).toEqual(plain);
}

describe.each(PLACEMENTS)('a visible defaultImpl as $name', ({ name, info, owned, alone }) => {
  describe.each([false, true])('with an id of its own: %s', (listed) => {
    it('writes an unknown subtype back as it came, and a known one as ever', () => {
      const { Owner } = withStray(info, { listed });
      expectBack(t.array(Owner), [owned('yeti', BODY), owned('dog', REX), owned(7, BODY), owned('', BODY)]);
    });

    it('does so at the root, with no type given', () => {
      const { Animal } = withStray(info, { listed });
      expect(mapper.toPlain(mapper.fromPlain(alone('yeti', BODY), Animal))).toEqual(alone('yeti', BODY));
    });

    it('gives the id to its member, and writes what that holds', () => {
      const { Owner } = withStray(info, { listed, member: String });
      const owner = mapper.fromPlain(owned('yeti', BODY), Owner);
      expect(owner.pet.kind).toBe('yeti');
      expect(mapper.toPlain(owner)).toEqual(owned('yeti', BODY));
      owner.pet.kind = 'bigfoot';
      expect(mapper.toPlain(owner)).toEqual(owned('bigfoot', BODY));
    });

    it('writes an instance that was not read as it would without visible', () => {
      const written = (visible) => {
        const { Owner, Stray } = withStray({ ...info, visible }, { listed });
        return mapper.toPlain(make(Owner, { pet: make(Stray, { name: 'S' }) }));
      };
      expect(written(true)).toEqual(written(false));
    });
  });

  it('keeps the id out of the data', () => {
    const { Owner, Stray } = withStray(info);
    const { pet } = mapper.fromPlain(owned('yeti', { name: 'Y', x: 1 }), Owner);
    expect(pet).toStrictEqual(make(Stray, { name: 'Y', rest: new Map([['x', 1]]) }));
  });

  it('keeps it when it is frozen, or behind a proxy', () => {
    const frozen = withStray(info);
    frozen.Stray.prototype.seal = function () {
      Object.freeze(this);
    };
    annotate(frozen.Stray, { properties: { seal: JsonAfterRead() } });
    expectBack(frozen.Owner, owned('yeti', BODY));

    const owner = mapper.fromPlain(owned('yeti', BODY), withStray(info).Owner);
    owner.pet = new Proxy(owner.pet, {});
    expect(mapper.toPlain(owner)).toEqual(owned('yeti', BODY));
  });

  it("gives it to a creator, and loses none of the other arguments' digits", () => {
    const { Animal } = zoo({ ...info, visible: true, defaultImpl: () => Fixed });
    @JsonCreator(['kind', 'price'])
    class Fixed extends Animal {
      @JsonProperty(String) kind;
      @JsonProperty(t.decimal) price;
      constructor(kind, price) {
        super();
        Object.assign(this, { kind: kind.toString(), price });
      }
    }
    const text = JSON.stringify(owned('yeti', { name: 'Y', price: 1.5 })).replace('1.5', '1.50');
    expect(mapper.readValue(text, holding(Animal)).pet).toMatchObject({ kind: 'yeti', price: '1.50' });
  });

  it('keeps every digit of a long number', () => {
    const { Owner } = withStray(info);
    const text = JSON.stringify(owned(123, BODY)).replace('123', '9007199254740993');
    expect(mapper.writeValueAsString(mapper.readValue(text, Owner))).toBe(text);
  });

  it('takes the id of an update, unless that is refused or has none', () => {
    const { Animal } = withStray(info, { listed: true });
    const Owner = holding(Animal, JsonMerge());
    const owner = mapper.fromPlain(owned('yeti', BODY), Owner);
    const update = (plain) => mapper.updateValue(owner, JSON.stringify(plain));
    expect(issuesOf(() => update(owned('troll', { name: 1 })))).toHaveLength(1);
    if (!name.startsWith('wrapper')) update({ pet: { name: 'Y' } });
    expect(mapper.toPlain(owner)).toEqual(owned('yeti', BODY));
    update(owned('bigfoot', {}));
    expect(mapper.toPlain(owner)).toEqual(owned('bigfoot', BODY));
    update(owned('stray', {}));
    expect(mapper.toPlain(owner)).toEqual(mapper.toPlain(mapper.fromPlain(owned('stray', BODY), Owner)));
  });

  it('may have an object id', () => {
    const { Owner } = withStray(info, {}, JsonIdentityInfo());
    expectBack(Owner, owned('yeti', { '@id': 1, ...BODY }));
  });

  it.each([t.record(t.any), t.any])('may be a record or t.any in a oneOf (%#)', (defaultImpl) => {
    const type = oneOf({ dog: zoo().Dog }, { ...info, property: 'kind', visible: true, defaultImpl });
    expectBack(holding(type), owned('yeti', BODY));
  });
});

describe.each(PLACEMENTS.slice(2))('an unknown id outside its value, as $name', ({ info, owned }) => {
  it.each([undefined, String])('is not confused with a property of its name inside (%#)', (member) => {
    const { Owner } = withStray(info, { member });
    for (const kind of ['yeti', 'dog', 'other']) expectBack(Owner, owned('yeti', { name: 'Y', kind }));
  });
});

describe('a visible defaultImpl', () => {
  it('keeps the id of an unwrapped member', () => {
    const { Animal } = withStray({});
    expectBack(holding(Animal, JsonUnwrapped({ prefix: 'pet_' })), { pet_kind: 'yeti', pet_name: 'Y', pet_x: 1 });
  });

  it('keeps the id that an enum has read as its fallback', () => {
    const { Animal } = withStray({}, { member: t.enum(['other'], { fallback: 'other' }) });
    expectBack(Animal, { kind: 'yeti', ...BODY });
  });

  it("is never written with another subtype's id", () => {
    const { Animal } = withStray({}, { listed: true, member: String });
    const stray = Object.assign(mapper.fromPlain({ kind: 'yeti', name: 'Y' }, Animal), { kind: 'dog' });
    expect(mapper.toPlain(stray, { type: Animal })).toEqual({ kind: 'stray', name: 'Y' });
  });

  it('in a wrapper object leaves no room for the id of a oneOf around it', () => {
    const { Animal } = withStray({ include: 'wrapper-object' });
    const pets = [{ yeti: BODY }, { dog: REX }].map((pet) => ['pet', pet]);
    expectBack(t.array(oneOf({ pet: Animal })), pets);
  });

  it('does not take the key that it is written under for an id', () => {
    const { Animal } = withStray({ include: 'wrapper-object' }, { member: t.optional(String) });
    expect(mapper.fromPlain({ Stray: { name: 'S' } }, Animal).kind).toBeUndefined();
  });
});
