import { annotate, JsonDeserialize, JsonIgnore, JsonProperty, JsonSerialize, mixIn, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../../testing/failures.ts';

class Point {
  @JsonProperty(t.int) x = 1;
  @JsonProperty(t.decimal) weight = '1.50';
  @JsonIgnore() secret = 's';
}

const mapper = new ObjectMapper();
const holding = (type, ...decorators) =>
  annotate(class Holder {}, { properties: { value: [JsonProperty(type), ...decorators] } });

describe('@JsonSerialize', () => {
  const write = (type, using, value, options) =>
    mapper.writeValueAsString({ value }, { type: holding(type, JsonSerialize({ using })), ...options });

  it('writes what the function returns, and leaves out undefined', () => {
    expect(write(String, (card) => card.slice(-2), '1234')).toBe('{"value":"34"}');
    expect(write(t.array(t.int), (all) => ({ n: all.length, at: new Date(0) }), [1], { dates: 'millis' })).toBe(
      '{"value":{"n":1,"at":0}}',
    );
    expect(write(String, () => null, 'a')).toBe('{"value":null}');
    expect(write(String, () => undefined, 'a')).toBe('{}');
  });

  it('never sees the null of a nullable type', () => {
    expect(write(t.nullable(String), () => 'called', null)).toBe('{"value":null}');
  });

  it("gets the path and the attributes, the call's over the mapper's", () => {
    const Holder = holding(t.int, JsonSerialize({ using: (_value, { path, attributes }) => [path, attributes] }));
    const plain = mapper
      .with({ attributes: { a: 1, b: 1 } })
      .toPlain([{ value: 1 }], { type: t.array(Holder), attributes: { b: 2 } });
    expect(plain).toEqual([{ value: [[0, 'value'], { a: 1, b: 2 }] }]);
  });

  it.each([
    ['by returning the value', (value) => value, '{"x":1,"weight":1.50}'],
    ['inside its result', (value, context) => ({ data: [context.write(value)] }), '{"data":[{"x":1,"weight":1.50}]}'],
    ['as plain values', (value, context) => ({ ...context.toPlain(value), y: 2 }), '{"x":1,"weight":1.50,"y":2}'],
    ['as another type', (value, context) => context.write(value.weight, t.decimal), '1.50'],
  ])("delegates from a class to the class's own binding %s", (_name, using, text) => {
    const mixIns = [mixIn(Point, { class: JsonSerialize({ using }) })];
    expect(mapper.writeValueAsString(new Point(), { mixIns })).toBe(text);
  });

  it('is called again for the children of a value that it delegates', () => {
    @JsonSerialize({ using: (tree, context) => ({ node: context.write(tree) }) })
    class Tree {
      @JsonProperty(t.optional(() => Tree)) child;
    }
    expect(mapper.toPlain(Object.assign(new Tree(), { child: new Tree() }))).toEqual({ node: { child: { node: {} } } });
  });

  it('reports its exception, and the issues of what it delegates', () => {
    const broken = Object.assign(new Point(), { x: 'a' });
    expect(issuesOf(() => write(Point, (value) => value.none.deeper, broken))).toEqual(['exception /value']);
    expect(issuesOf(() => write(Point, (value, context) => context.toPlain(value), broken))).toEqual([
      'wrong-type /value/x',
    ]);
    expect(issuesOf(() => write(Point, () => Number.NaN, broken))).toEqual(['invalid-value /value']);
  });

  it('writes a subclass `as` its parent, in a list too', () => {
    class Solid extends Point {
      @JsonProperty(t.int) z = 3;
    }
    const plain = (...decorators) =>
      mapper.toPlain({ value: [new Solid()] }, { type: holding(t.array(Point), ...decorators) }).value;
    expect(plain()).toEqual([{ x: 1, weight: '1.50', z: 3 }]);
    expect(plain(JsonSerialize({ as: Point }))).toEqual([{ x: 1, weight: '1.50' }]);
  });
});

describe('@JsonDeserialize', () => {
  const read = (type, using, text, options) =>
    mapper.readValue(`{"value":${text}}`, holding(type, JsonDeserialize({ using })), options).value;

  it('gets plain values, the path and the attributes', () => {
    const using = (input, { path, attributes }) => [input, path, attributes.a];
    expect(read(t.any, using, '{"n":[12345678901234567890]}', { attributes: { a: 1 } })).toEqual([
      { n: [12345678901234567890n] },
      ['value'],
      1,
    ]);
  });

  it('never sees the null of a nullable type, and returns undefined for "missing"', () => {
    expect(read(t.nullable(String), () => 'called', 'null')).toBeNull();
    expect(issuesOf(() => read(String, () => undefined, '1'))).toEqual(['missing /value']);
  });

  it('keeps the digits of what it hands back, whole or in part', () => {
    expect(read(Point, (_input, context) => context.read(Point), '{"weight":2.50}').weight).toBe('2.50');
    expect(read(Point, (input, context) => context.read(Point, { weight: input.w }), '{"w":2.50}').weight).toBe('2.50');
    expect(read(t.decimal, (input, context) => context.read(t.decimal, input[0]), '[0.1234567890123456789012]')).toBe(
      '0.1234567890123456789012',
    );
  });

  it('picks a subclass, or its own class, without looping', () => {
    @JsonDeserialize({ using: (input, context) => context.read('radius' in input ? Circle : Shape) })
    class Shape {
      @JsonProperty(t.array(() => Shape)) parts = [];
    }
    class Circle extends Shape {
      @JsonProperty(t.int) radius;
    }
    const shape = mapper.readValue('{"parts":[{"radius":1}]}', Shape);
    expect([shape.constructor, shape.parts[0].constructor]).toEqual([Shape, Circle]);
  });

  it('may catch a refusal and try again, or let its issues through', () => {
    const orElse = (_input, context) => {
      try {
        return context.read(Point);
      } catch (error) {
        return error instanceof MappingError && context.read(t.record(String));
      }
    };
    expect(read(t.any, orElse, '{"x":"a"}')).toEqual({ x: 'a' });
    expect(issuesOf(() => read(t.any, orElse, '{"x":true,"y":true}'))).toEqual([
      'wrong-type /value/x',
      'wrong-type /value/y',
    ]);
  });

  it('runs once for a value, with its exception as the cause', () => {
    const thrown = [];
    const using = () => {
      thrown.push(new Error('refused'));
      throw thrown[0];
    };
    expect([failureOf(MappingError, () => read(t.any, using, '12345678901234567890')).cause]).toEqual(thrown);
  });

  it("cannot change the caller's plain input", () => {
    const plain = { value: { list: [1] } };
    mapper.fromPlain(plain, holding(t.any, JsonDeserialize({ using: (input) => input.list.push(2) })));
    expect(plain).toEqual({ value: { list: [1] } });
  });

  it('reads `as` an implementation, for a class and for the items of a list', () => {
    @JsonDeserialize({ as: () => Square })
    class Shape {}
    class Square extends Shape {}
    class Tile extends Shape {}
    expect(mapper.readValue('{}', Shape)).toBeInstanceOf(Square);
    expect(
      mapper.readValue('{"value":[{}]}', holding(t.array(Shape), JsonDeserialize({ as: Tile }))).value[0],
    ).toBeInstanceOf(Tile);
  });
});
