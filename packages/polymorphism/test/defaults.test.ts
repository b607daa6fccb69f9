import { JsonProperty, JsonValue, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, STYLES, underBothDrivers, zoo } from './zoo.ts';

const mapper = new ObjectMapper();

function withStray(info) {
  const classes = zoo({ ...info, defaultImpl: () => Stray });
  class Stray extends classes.Animal {}
  return { ...classes, Stray, stray: make(Stray, { name: 'S' }) };
}

describe.each(underBothDrivers(PLACEMENTS))(
  'defaultImpl as $name, with codegen $codegen',
  ({ info, owned, mapper }) => {
    const { Animal, Dog, rex, stray } = withStray(info);
    const read = (plain, type) => mapper.fromPlain(plain, holding(type), { unknownProperties: 'fail' }).pet;

    it('is read for an unknown id, and not for a known one', () => {
      expect(read(owned('yeti', { name: 'S' }), Animal)).toStrictEqual(stray);
      expect(read(owned('dog', REX), Animal)).toStrictEqual(rex);
    });

    it('does not hide the faults of a known subtype', () => {
      expect(issuesOf(() => read(owned('dog', { name: 'S' }), Animal))).toEqual([
        expect.stringMatching(/^missing.*tricks/),
      ]);
    });

    it('is no default for a sibling that is declared', () => {
      expect(issuesOf(() => read(owned('yeti', REX), Dog))).toEqual([expect.stringMatching(/^unknown-type/)]);
    });
  },
);

describe.each(STYLES)('a defaultImpl with no id of its own, under $name', ({ name, info }) => {
  it('is written so that it reads back', () => {
    const { Animal, stray } = withStray(info);
    const Owner = holding(Animal);
    const pet = name === 'wrapper-object' ? { Stray: { name: 'S' } } : { name: 'S' };
    expectRoundTrip(mapper, Owner, make(Owner, { pet: stray }), { pet });
  });

  it('is not read for null', () => {
    expect(issuesOf(() => mapper.readValue('null', withStray(info).Animal))).toEqual(['unexpected-null']);
  });
});

describe('defaultImpl', () => {
  it('is read for an id that is null', () => {
    const { Animal, stray } = withStray({});
    expect(mapper.readValue('{"kind":null,"name":"S"}', Animal)).toStrictEqual(stray);
  });

  it.each(['property', 'existing-property'])(
    'may be the base, and keep an unknown id in a member under %s',
    (include) => {
      @JsonTypeInfo({ include, property: 'kind', defaultImpl: () => Event })
      class Event {
        @JsonProperty(t.optional(String)) kind;
      }
      @JsonTypeName('open')
      class Opened extends Event {}
      const events = [make(Event, { kind: 'snooze' }), new Event(), make(Opened, { kind: 'open' })];
      expectRoundTrip(mapper, t.array(Event), events, [{ kind: 'snooze' }, {}, { kind: 'open' }]);
    },
  );

  it('gets the type arguments of its base', () => {
    @JsonTypeInfo({ defaultImpl: () => Done })
    class Result {}
    @JsonTypeName('done')
    class Done extends Result {
      @JsonProperty(t.param(0)) value;
    }
    expect(mapper.readValue('{"value":"1970-01-01"}', t.generic(Result, Date))).toStrictEqual(
      make(Done, { value: new Date(0) }),
    );
  });

  it('reads a bare scalar, if that is its form', () => {
    const { Animal } = zoo({ defaultImpl: () => Named });
    class Named extends Animal {
      @JsonValue(String) nickname;
    }
    expectRoundTrip(mapper, Animal, make(Named, { nickname: 'Rex' }), 'Rex');
  });
});
