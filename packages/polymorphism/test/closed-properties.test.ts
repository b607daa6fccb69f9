import {
  annotate,
  JsonFilter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonIncludeProperties,
  JsonProperty,
  JsonSerialize,
  JsonView,
  mixIn,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeName, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { holding, make, PLACEMENTS, REX, STYLES, TOM, underBothDrivers, zoo } from './zoo.ts';

const OPEN = { name: 'Bond', gadgets: 2 };
const ALL = { ...OPEN, secret: 'input' };

function agents(info, ...onSecret) {
  const classes = zoo(info);
  @JsonTypeName('spy')
  class Spy extends classes.Animal {
    @JsonProperty(t.int) gadgets;
    @JsonProperty(String) secret = 'initial';
  }
  annotate(Spy, { properties: { secret: onSecret } });
  return { ...classes, Spy };
}

const filters = { safe: ({ name }) => name in OPEN };

/** Ways to close `secret`: decorators on it, decorators on the owner's property, and options. */
const CLOSURES = [
  ['@JsonIgnore', [JsonIgnore()], [], {}],
  ['a view', [JsonView('internal')], [], { view: 'public' }],
  ['an ignore list', [], [JsonIgnoreProperties(['secret'])], {}],
  ['an ignore list that names the id', [], [JsonIgnoreProperties(['secret', 'kind'])], {}],
  ['an include list', [], [JsonIncludeProperties(['name', 'gadgets', 'tricks'])], {}],
  ['a filter', [], [JsonFilter('safe')], { filters }],
  ['except', [], [], { except: ['pet.secret'] }],
  ['except at any depth', [], [], { except: ['**.secret', '**.kind'] }],
  ['only', [], [], { only: ['pet.name', 'pet.gadgets'] }],
];

describe.each(underBothDrivers(STYLES))('$name, with codegen $codegen', ({ info, alone, owned, mapper }) => {
  it.each(CLOSURES)('keeps the id, and a property that %s closes stays closed', (_name, onSecret, onPet, options) => {
    const { Animal, Spy } = agents(info, ...onSecret);
    const Owner = holding(Animal, ...onPet);
    expect(mapper.toPlain(make(Owner, { pet: make(Spy, ALL) }), options)).toEqual(owned('spy', OPEN));
    expect(mapper.fromPlain(owned('spy', ALL), Owner, options).pet).toStrictEqual(make(Spy, OPEN));
  });

  it('writes a copy through the plan of the subtype that is declared', () => {
    const { Spy } = agents(info, JsonIgnore());
    expect(mapper.toPlain({ ...ALL, more: 1 }, { type: Spy })).toEqual(alone('spy', OPEN));
  });

  it('writes only the properties of the class that @JsonSerialize names', () => {
    const { Animal, Spy } = agents(info);
    const Owner = holding(Animal, JsonSerialize({ as: Animal }));
    expect(mapper.toPlain(make(Owner, { pet: make(Spy, ALL) }))).toEqual(owned('spy', { name: 'Bond' }));
  });

  it.each(['Animal', 'Spy'])('does the same when @JsonSerialize is on the class %s', (holder) => {
    const classes = agents(info);
    annotate(classes[holder], { class: JsonSerialize({ as: classes.Animal }) });
    const pet = make(classes.Spy, ALL);
    expect(mapper.toPlain(make(holding(classes.Animal), { pet }))).toEqual(owned('spy', { name: 'Bond' }));
    expect(mapper.toPlain(pet)).toEqual(alone('spy', { name: 'Bond' }));
  });

  it('neither writes nor makes a subtype with @JsonIgnoreType', () => {
    const { Animal, Spy } = agents(info);
    const options = { mixIns: [mixIn(Spy, { class: JsonIgnoreType() })] };
    const Owner = holding(Animal);
    expect(mapper.toPlain(make(Owner, { pet: make(Spy, ALL) }), options)).toEqual({});
    expect(issuesOf(() => mapper.fromPlain(owned('spy', ALL), Owner, options))[0]).toMatch(/^unknown-type/);
  });
});

describe.each(PLACEMENTS)('oneOf as $name', ({ info, owned }) => {
  const mapper = new ObjectMapper();
  class Login {
    @JsonProperty(String) user = 'ada';
    @JsonProperty(String) secret = 'initial';
  }
  const type = oneOf({ login: Login, pair: t.object({ user: String, secret: String }) }, { property: 'kind', ...info });

  it.each([
    ['login', new Login()],
    ['pair', { user: 'ada', secret: 'x' }],
  ])("heeds a property's ignore list, and except, for %s", (id, pet) => {
    const written = owned(id, { user: 'ada' });
    expect(mapper.toPlain(make(holding(type, JsonIgnoreProperties(['secret'])), { pet }))).toEqual(written);
    expect(mapper.toPlain(make(holding(type), { pet }), { except: ['pet.secret'] })).toEqual(written);
  });

  it('does not write an ignored class as another type that it would fit', () => {
    const mixIns = [mixIn(Login, { class: JsonIgnoreType() })];
    expect(mapper.toPlain(make(holding(type), { pet: new Login() }), { mixIns })).toEqual({});
  });
});

describe("a path through a wrapper object's key", () => {
  const mapper = new ObjectMapper();
  const { Animal, Spy, tom } = agents({ include: 'wrapper-object' });
  const Owner = holding(Animal);

  it.each([
    { except: ['pet.spy.secret'] },
    { except: ['pet.*.secret'] },
    { only: ['pet.spy.name', 'pet.spy.gadgets'] },
  ])('is heeded: %j', (options) => {
    expect(mapper.toPlain(make(Owner, { pet: make(Spy, ALL) }), options)).toEqual({ pet: { spy: OPEN } });
    expect(mapper.fromPlain({ pet: { spy: ALL } }, Owner, options).pet).toStrictEqual(make(Spy, OPEN));
  });

  it('leaves the other subtypes alone', () => {
    expect(mapper.toPlain(make(Owner, { pet: tom }), { except: ['pet.spy.name'] })).toEqual({ pet: { cat: TOM } });
  });
});

describe('an id that a member holds', () => {
  const mapper = new ObjectMapper();

  it.each([
    ['only', { only: ['name'] }],
    ['except', { except: ['kind', 'tricks'] }],
    ['a view', { view: 'public' }],
    ['a filter', { filters: { safe: ({ name }) => name === 'name' } }],
    ['inclusion', { include: 'non-default' }],
  ])('is written as an existing property in spite of %s', (_name, options) => {
    const { Animal } = zoo({ include: 'existing-property' });
    @JsonTypeName('wolf')
    @JsonFilter('safe')
    class Wolf extends Animal {
      @JsonProperty(String) @JsonView('internal') kind = 'wolf';
    }
    const written = mapper.toPlain(make(Wolf, { name: 'W' }), { filters: { safe: () => true }, ...options });
    expect(written).toEqual({ kind: 'wolf', name: 'W' });
  });

  it("is written beside its value in spite of only, as the owner's member", () => {
    const { Animal, rex } = zoo({ include: 'external-property' });
    const Owner = annotate(holding(Animal), { properties: { kind: JsonProperty(String) } });
    expect(mapper.toPlain(make(Owner, { pet: rex, kind: 'dog' }), { only: ['pet'] })).toEqual({
      pet: REX,
      kind: 'dog',
    });
  });

  it('selects the subtype, but does not set a member that is closed', () => {
    const { Animal, rex } = zoo({ include: 'existing-property', visible: true });
    annotate(Animal, { properties: { kind: JsonProperty(String, { access: 'read-only' }) } });
    expect(mapper.fromPlain({ kind: 'dog', ...REX }, Animal)).toStrictEqual(rex);
  });
});
