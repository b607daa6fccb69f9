import { annotate, JsonCreator, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeResolver, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, REX, STYLES, TOM, underBothDrivers, zoo } from './zoo.ts';

const prefixed = (prefix, plain) =>
  Object.fromEntries(Object.entries(plain).map(([key, value]) => [prefix + key, value]));
const unwrappable = STYLES.filter(({ name }) => !name.startsWith('wrapper'));

describe.each(underBothDrivers(unwrappable))('unwrapped, as $name with codegen $codegen', ({ info, alone, mapper }) => {
  const { Animal, rex, tom } = zoo(info);

  it("a subtype stands among its owner's properties", () => {
    const Owner = annotate(holding(Animal, JsonUnwrapped()), { properties: { id: JsonProperty(t.int) } });
    expectRoundTrip(mapper, Owner, make(Owner, { pet: rex, id: 1 }), { ...alone('dog', REX), id: 1 });
    expectRoundTrip(mapper, Owner, make(Owner, { pet: tom, id: 1 }), { ...alone('cat', TOM), id: 1 });
    const extra = { ...alone('cat', TOM), id: 1, wings: 2 };
    expect(issuesOf(() => mapper.fromPlain(extra, Owner, { unknownProperties: 'fail' }))).toEqual([
      'unknown-property /wings',
    ]);
  });

  it('the id gets the prefix, so that two members can be told apart', () => {
    @JsonCreator(['left', 'right'])
    class Fight {
      @JsonProperty(Animal) @JsonUnwrapped({ prefix: 'l_' }) left;
      @JsonProperty(t.optional(Animal)) @JsonUnwrapped({ prefix: 'r_' }) right;
      constructor(left, right) {
        this.left = left;
        this.right = right;
      }
    }
    const left = prefixed('l_', alone('dog', REX));
    expectRoundTrip(mapper, Fight, new Fight(rex, tom), { ...left, ...prefixed('r_', alone('cat', TOM)) });
    expectRoundTrip(mapper, Fight, new Fight(rex, undefined), left);
  });

  it("a subtype's name that the owner has too is a mistake", () => {
    const Owner = annotate(holding(Animal, JsonUnwrapped()), { properties: { lives: JsonProperty(t.int) } });
    expect(mistakesOf(() => mapper.readerFor(Owner)).join()).toMatch(/"lives" is taken/);
  });
});

describe('an unwrapped member', () => {
  const mapper = new ObjectMapper();

  it('reports its id by the name on the wire', () => {
    const Owner = holding(zoo().Animal, JsonUnwrapped({ prefix: 'pet_', suffix: '_1' }));
    expect(issuesOf(() => mapper.fromPlain({ pet_kind_1: 'yeti' }, Owner))).toEqual(['unknown-type /pet_kind_1']);
    expect(issuesOf(() => mapper.fromPlain({}, Owner))).toEqual(['missing /pet_kind_1']);
  });

  it('may be a oneOf of object types', () => {
    const Owner = holding(oneOf({ a: t.object({ x: t.int }), b: t.object({ x: String }) }), JsonUnwrapped());
    expectRoundTrip(mapper, Owner, make(Owner, { pet: { x: 'text' } }), { '@type': 'b', x: 'text' });
  });

  it.each(['wrapper-object', 'wrapper-array'])('cannot have a %s', (include) => {
    const Owner = holding(zoo({ include }).Animal, JsonUnwrapped());
    expect(mistakesOf(() => mapper.writerFor(Owner)).join()).toMatch(/Owner.pet: .* use include: 'property'/);
  });

  it('needs a list of what its resolver may pick', () => {
    @JsonTypeResolver(() => undefined)
    class Shape {}
    expect(mistakesOf(() => mapper.readerFor(holding(Shape, JsonUnwrapped()))).join()).toMatch(/@JsonSubTypes/);
  });
});
