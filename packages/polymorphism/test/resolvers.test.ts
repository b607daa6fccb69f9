import { annotate, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeResolver } from '@mapwright/polymorphism';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, TOM, zoo } from './zoo.ts';

const mapper = new ObjectMapper();

function shapes(resolve) {
  @JsonTypeResolver((input, context) => (resolve ? resolve(input, context) : 'radius' in input ? Circle : Square))
  abstract class Shape {
    @JsonProperty(String) color = 'red';
  }
  class Circle extends Shape {
    @JsonProperty(t.int) radius = 1;
  }
  class Square extends Shape {
    @JsonProperty(t.decimal) side = '2';
  }
  return { Shape, Circle, Square };
}

describe('a resolver with no type info', () => {
  const { Shape, Circle, Square } = shapes();
  const [circle, square] = [
    { color: 'red', radius: 1 },
    { color: 'red', side: 2 },
  ];

  it.each(['auto', 'off'])('picks any subclass, which is written in full with no id, with codegen %s', (codegen) => {
    expectRoundTrip(mapper.with({ codegen }), Shape, new Circle(), circle);
    expect(mapper.readValue(JSON.stringify([square, circle]), t.array(Shape), { codegen })).toStrictEqual([
      new Square(),
      new Circle(),
    ]);
  });

  it('keeps every digit for the subclass', () => {
    expect(mapper.readValue('{"side":5.10}', Shape).side).toBe('5.10');
  });

  it('works in a union, and under only', () => {
    expect(mapper.fromPlain(circle, t.union(String, t.array(String), t.object({ n: t.int }), Shape))).toBeInstanceOf(
      Circle,
    );
    const Owner = holding(Shape);
    expect(mapper.toPlain(make(Owner, { pet: new Circle() }), { only: ['pet.radius'] })).toEqual({
      pet: { radius: 1 },
    });
  });

  it('cannot pick a class outside the declared one', () => {
    expect(issuesOf(() => mapper.fromPlain(square, Circle))).toEqual(['unknown-type']);
    for (const answer of [Date, class Other {}, 'constructor', t.any, 7, undefined, null])
      expect(issuesOf(() => mapper.fromPlain({}, shapes(() => answer).Shape))).toEqual(['unknown-type']);
  });

  it('leaves a subclass that is declared to stand when it passes', () => {
    const { Circle } = shapes(() => undefined);
    expect(mapper.fromPlain(circle, Circle)).toBeInstanceOf(Circle);
  });

  it('is held to @JsonSubTypes, if there is one', () => {
    const { Shape, Circle } = shapes();
    annotate(Shape, { class: JsonSubTypes({ circle: Circle }) });
    expect(mapper.fromPlain(circle, Shape)).toBeInstanceOf(Circle);
    expect(() => mapper.fromPlain(square, Shape)).toThrow(/chose no subtype of Shape; the known ids are "circle"/);
  });

  it('is not asked about null, nor in an update', () => {
    expect(issuesOf(() => mapper.fromPlain(null, Shape))).toEqual(['unexpected-null']);
    expect(mapper.updateValue(new Circle(), '{"color":"blue"}')).toStrictEqual(make(Circle, { color: 'blue' }));
    expect(mapper.updateValue(new Circle(), '{"color":"blue"}', { type: Shape }).color).toBe('blue');
  });

  it('gets a copy of the input', () => {
    const { Shape, Circle } = shapes((input) => {
      input.radius = 9;
      return Circle;
    });
    expect(mapper.fromPlain(circle, Shape).radius).toBe(1);
  });

  it('does not see what except closes', () => {
    const resolve = vi.fn(() => undefined);
    mapper.fromPlain(circle, shapes(resolve).Circle, { except: ['color'] });
    expect(resolve.mock.calls[0][0]).toEqual({ radius: 1 });
  });

  it('has its exception reported, with the path', () => {
    const cause = new Error('no');
    const { Shape } = shapes(() => {
      throw cause;
    });
    const { issues } = failureOf(MappingError, () => mapper.fromPlain([{}], t.array(Shape)));
    expect(issues).toMatchObject([{ code: 'exception', pointer: '/0', cause }]);
  });

  it("on a property takes the place of the class's", () => {
    const Owner = holding(
      t.array(Shape),
      JsonTypeResolver(() => Square),
    );
    expect(mapper.fromPlain({ pet: [circle] }, Owner).pet).toStrictEqual([new Square()]);
  });

  it('picks among the types that are listed for a property of unknown type', () => {
    const Owner = holding(
      t.any,
      JsonSubTypes({ date: Date, count: t.int }),
      JsonTypeResolver((input) => (typeof input === 'string' ? Date : 'count')),
    );
    const owners = [new Date(0), 1].map((pet) => make(Owner, { pet }));
    expectRoundTrip(mapper, t.array(Owner), owners, [{ pet: '1970-01-01T00:00:00.000Z' }, { pet: 1 }]);
  });
});

describe.each(PLACEMENTS)('a resolver beside an id as $name', ({ info, owned }) => {
  const resolve = vi.fn((_input, { id }) => (id?.startsWith('v1/') ? id.slice(3) : undefined));
  const { Animal, rex, tom } = zoo(info, JsonTypeResolver(resolve));
  const Owner = holding(Animal);

  it('is asked once, with the body, the id, the path and the attributes', () => {
    resolve.mockClear();
    const options = { attributes: { a: 1 }, unknownProperties: 'fail' };
    expect(mapper.fromPlain(owned('v1/dog', REX), Owner, options).pet).toStrictEqual(rex);
    expect(resolve.mock.calls).toEqual([
      [expect.objectContaining(REX), { id: 'v1/dog', path: ['pet'], attributes: { a: 1 } }],
    ]);
  });

  it('leaves the choice to the id when it passes', () => {
    expectRoundTrip(mapper, Owner, make(Owner, { pet: tom }), owned('cat', TOM));
  });

  it('cannot name what is not in the table', () => {
    expect(issuesOf(() => mapper.fromPlain(owned('v1/constructor', REX), Owner))).toEqual(['unknown-type /pet']);
  });
});
