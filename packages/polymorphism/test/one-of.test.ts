import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, underBothDrivers, zoo } from './zoo.ts';

enum Size {
  Small = 's',
  Large = 'l',
}

class Card {
  @JsonProperty(String) number = '42';
}

class Transfer {
  @JsonProperty(String) iban = 'XX';
}

const mapper = new ObjectMapper();

describe.each(underBothDrivers(PLACEMENTS))(
  'oneOf as $name, with codegen $codegen',
  ({ name, info, owned, mapper }) => {
    const types = {
      card: Card,
      transfer: () => Transfer,
      point: t.object({ x: t.int }),
      label: t.object({ text: String }),
      size: t.enum(Size),
      text: String,
      count: t.int,
      flag: Boolean,
      date: Date,
      cards: t.array(Card),
      scores: t.map(String, t.int),
    };
    const typeInfo = { property: 'kind', ...info };
    const bare = ['property', 'existing-property'].includes(name) ? (id, body) => ({ pet: [id, body] }) : owned;

    describe.each([
      ['as a descriptor', holding(oneOf(types, typeInfo))],
      ['as decorators on t.any', holding(t.any, JsonTypeInfo(typeInfo), JsonSubTypes(types))],
    ])('%s', (_name, Owner) => {
      const check = (pet, plain) => expectRoundTrip(mapper, Owner, make(Owner, { pet }), plain);

      it('binds classes, object types and maps', () => {
        check(new Card(), owned('card', { number: '42' }));
        check(new Transfer(), owned('transfer', { iban: 'XX' }));
        check({ x: 1 }, owned('point', { x: 1 }));
        check({ text: 'a' }, owned('label', { text: 'a' }));
        check(new Map([['a', 1]]), owned('scores', { a: 1 }));
      });

      it('binds enums, scalars and lists', () => {
        check(Size.Large, bare('size', 'l'));
        check('large', bare('text', 'large'));
        check(0, bare('count', 0));
        check(false, bare('flag', false));
        check(new Date(0), bare('date', '1970-01-01T00:00:00.000Z'));
        check([new Card()], bare('cards', [{ number: '42' }]));
      });

      it('refuses a value that does not fit its id, or any type', () => {
        expect(issuesOf(() => mapper.fromPlain(bare('count', 'x'), Owner))[0]).toMatch(/^wrong-type \/pet/);
        expect(issuesOf(() => mapper.toPlain(make(Owner, { pet: 1.5 })))).toEqual(['no-match /pet']);
      });
    });

    it('holds itself', () => {
      const Sum = oneOf({ leaf: t.object({ n: t.int }), not: t.object({ pet: () => Sum }) }, typeInfo);
      const value = { pet: { pet: { n: 1 } } };
      expectRoundTrip(mapper, t.object({ pet: Sum }), value, owned('not', owned('leaf', { n: 1 })));
    });

    it('takes a type parameter', () => {
      const Box = holding(oneOf({ some: t.param(0), count: t.int }, typeInfo));
      expectRoundTrip(mapper, t.generic(Box, Card), make(Box, { pet: new Card() }), owned('some', { number: '42' }));
    });
  },
);

describe('oneOf', () => {
  it('puts the id under @type unless told', () => {
    expectRoundTrip(mapper, oneOf({ card: Card }), new Card(), { '@type': 'card', number: '42' });
  });

  it('reads a type under each of its ids, and writes the first', () => {
    const type = oneOf({ card: Card, plastic: Card });
    expect(mapper.toPlain(mapper.fromPlain({ '@type': 'plastic' }, type), { type })['@type']).toBe('card');
  });

  it.each(['property', 'existing-property'])('binds a discriminated union of object types as %s', (include) => {
    const shape = (kind) => t.object({ kind: t.literal(kind), size: t.int });
    const type = t.array(oneOf({ circle: shape('circle'), square: shape('square') }, { include, property: 'kind' }));
    const shapes = [
      { kind: 'square', size: 1 },
      { kind: 'circle', size: 2 },
    ];
    expectRoundTrip(mapper, type, shapes, shapes);
  });

  it('tells apart one generic class with different arguments', () => {
    const Box = holding(t.param(0));
    const type = oneOf({ count: t.generic(Box, t.int), text: t.generic(Box, String) });
    expectRoundTrip(mapper, type, make(Box, { pet: 'a' }), { '@type': 'text', pet: 'a' });
  });

  it('keeps the id of a type that is only sometimes an object', () => {
    const type = t.array(oneOf({ card: t.nullable(t.union(String, Card)) }));
    const written = [{ '@type': 'card', number: '42' }, ['card', '42'], ['card', null]];
    expectRoundTrip(mapper, type, [new Card(), '42', null], written);
  });

  it('takes no id from an array around a class, even if it does for a scalar', () => {
    expect(issuesOf(() => mapper.fromPlain(['card', {}], oneOf({ card: Card, count: t.int })))).toEqual(['wrong-type']);
  });

  it('refuses to write an instance of a class that it does not list', () => {
    class GoldCard extends Card {}
    const type = t.array(oneOf({ card: Card }));
    expect(issuesOf(() => mapper.toPlain([new GoldCard(), new Transfer(), 1], { type }))).toEqual([
      'unknown-type /0',
      'unknown-type /1',
      'wrong-type /2',
    ]);
  });

  it('keeps what it does not know, with t.any as its default', () => {
    const type = t.array(oneOf({ card: Card }, { defaultImpl: t.any }));
    const others = [{ '@type': 'cash', sum: 1 }, 'text', [1, 2, 3]];
    expectRoundTrip(mapper, type, [new Card(), ...others], [{ '@type': 'card', number: '42' }, ...others]);
  });

  describe('around a class with type info of its own', () => {
    it.each([
      [{}, { property: 'group' }, { group: 'animal', kind: 'dog', ...REX }],
      [{}, { include: 'wrapper-object' }, { animal: { kind: 'dog', ...REX } }],
      [{ include: 'wrapper-object' }, {}, ['animal', { dog: REX }]],
      [{ use: 'deduction' }, {}, { '@type': 'animal', ...REX }],
    ])('keeps both ids: %j inside %j', (inner, outer, plain) => {
      const { Animal, rex } = zoo(inner);
      expectRoundTrip(mapper, oneOf({ animal: Animal, card: Card }, outer), rex, plain);
    });

    it('has its own id alone where both want the same place', () => {
      const { Animal, Dog, rex } = zoo();
      expectRoundTrip(mapper, oneOf({ hound: Dog }, { property: 'kind' }), rex, { kind: 'hound', ...REX });
      const type = oneOf({ animal: Animal }, { property: 'kind' });
      expect(issuesOf(() => mapper.toPlain(rex, { type }))).toEqual(['unknown-type']);
    });
  });
});
