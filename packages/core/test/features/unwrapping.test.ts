import {
  annotate,
  JsonAnyGetter,
  JsonAnySetter,
  JsonCreator,
  JsonIgnore,
  JsonPath,
  JsonProperty,
  JsonPropertyOrder,
  JsonUnwrapped,
  JsonView,
  mixIn,
  t,
} from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class Point {
  @JsonProperty(t.int) x;
  @JsonProperty(t.int) y = 0;
}

class Line {
  @JsonProperty(Point) @JsonUnwrapped({ prefix: 'from_' }) from;
  @JsonProperty(t.optional(Point)) @JsonUnwrapped({ suffix: '_to' }) to;
}

const mapper = new ObjectMapper({ unknownProperties: 'fail' });
const again = (text, type, options) => mapper.writeValueAsString(mapper.readValue(text, type, options), options);
const unwrapping = (type, options, more) =>
  annotate(class Owner {}, { properties: { inner: [JsonProperty(type), JsonUnwrapped(options)], ...more } });

describe('@JsonUnwrapped', () => {
  it('puts one class among its owner twice, by prefix and suffix', () => {
    const text = '{"from_x":1,"from_y":2,"x_to":3,"y_to":4}';
    expect(mapper.readValue(text, Line).to).toStrictEqual(Object.assign(new Point(), { x: 3, y: 4 }));
    expect(again(text, Line)).toBe(text);
  });

  it('nests affixes, and leaves them out of the naming strategy', () => {
    const Shape = unwrapping(Line, { prefix: 'a.', suffix: '!' });
    const text = '{"a.from_X!":1,"a.from_Y!":2,"a.X_to!":3,"a.Y_to!":4}';
    expect(again(text, Shape, { naming: (name) => name.toUpperCase() })).toBe(text);
  });

  it('leaves an optional member out, and a nullable one null, when none of its properties is there', () => {
    expect(mapper.readValue('{"from_x":1}', Line).to).toBeUndefined();
    const Owner = unwrapping(t.nullable(Point));
    expect(mapper.readValue('{}', Owner).inner).toBeNull();
    expect(again('{}', Owner)).toBe('{}');
  });

  it('reports issues under the flat names', () => {
    expect(issuesOf(() => mapper.readValue('{"y_to":"a"}', Line))).toEqual([
      'missing /from_x',
      'missing /x_to',
      'wrong-type /y_to',
    ]);
  });

  it('counts its names as known, and its own member name as unknown', () => {
    const { issues } = failureOf(MappingError, () => mapper.readValue('{"from_x":1,"from":{},"from_yy":2}', Line));
    expect(issues.map(({ pointer }) => pointer)).toEqual(['/from', '/from_yy']);
    expect(issues[1].message).toContain('did you mean "from_y"');
  });

  it('feeds a creator, and is made by one', () => {
    @JsonCreator(['x'])
    class Inner {
      @JsonProperty(t.int) x;
      constructor(x) {
        this.x = x * 2;
      }
    }
    @JsonCreator(['inner'])
    class Outer {
      @JsonProperty(Inner) @JsonUnwrapped() inner;
      constructor(inner) {
        this.inner = inner;
        Object.freeze(this);
      }
    }
    expect(mapper.readValue('{"x":2}', Outer).inner.x).toBe(4);
  });

  it("orders its properties among the owner's", () => {
    @JsonPropertyOrder(['y', 'b', 'x'])
    class Mixed {
      @JsonProperty(t.int) a = 1;
      @JsonProperty(Point) @JsonUnwrapped() point;
      @JsonProperty(t.int) b = 2;
    }
    expect(again('{"x":3}', Mixed)).toBe('{"y":0,"b":2,"x":3,"a":1}');
    const Owner = unwrapping(Point, {}, { xx: JsonProperty(t.int) });
    expect(again('{"x":3,"xx":1}', Owner, { sortProperties: true })).toBe('{"x":3,"xx":1,"y":0}');
  });

  it('is updated in place', () => {
    const line = mapper.readValue('{"from_x":1,"from_y":2}', Line);
    const { from } = line;
    expect(mapper.updateValue(line, '{"from_y":5}').from).toBe(from);
    expect({ ...from }).toEqual({ x: 1, y: 5 });
  });

  it('takes a t.object, a generic argument and a union', () => {
    const Page = unwrapping(t.param(0));
    const Either = unwrapping(t.union(Point, t.object({ name: String })));
    expect(mapper.readValue('{"x":1}', t.generic(Page, Point)).inner).toBeInstanceOf(Point);
    expect(mapper.readValue('{"name":"a"}', Either).inner).toEqual({ name: 'a' });
    expect(again('{"x":1,"y":2}', Either)).toBe('{"x":1,"y":2}');
  });

  it("writes a subclass's properties, and each name once", () => {
    class Labelled extends Point {
      @JsonProperty(String) label = 'own';
    }
    const Owner = unwrapping(Point, {}, { rest: JsonAnyGetter() });
    const owner = Object.assign(new Owner(), { inner: new Labelled(), rest: { label: 'other' } });
    expect(mapper.writeValueAsString(owner)).toBe('{"y":0,"label":"own"}');
  });

  it.each([
    ['ignored', JsonIgnore()],
    ['outside the view', JsonView('staff')],
  ])("keeps its names from the owner's any-properties when it is %s", (_name, closing) => {
    const Owner = unwrapping(Point, { prefix: 'p_' }, { rest: [JsonAnySetter(), JsonAnyGetter()] });
    const options = { view: 'public', mixIns: [mixIn(Owner, { properties: { inner: closing } })] };
    const owner = mapper.readValue('{"p_x":1,"z":2}', Owner, options);
    expect({ ...owner }).toEqual({ rest: { z: 2 } });
    owner.rest.p_y = 3;
    expect(mapper.toPlain(owner, options)).toEqual({ z: 2 });
  });
});

describe('any-properties of an unwrapped member', () => {
  class Bag {
    @JsonAnyGetter() @JsonAnySetter() rest = {};
  }

  it('take the names that have the prefix, without it', () => {
    const Owner = unwrapping(Bag, { prefix: 'x-' }, { id: JsonProperty(t.int) });
    expect(mapper.readValue('{"x-a":1,"id":2}', Owner).inner.rest).toEqual({ a: 1 });
    expect(again('{"x-a":1,"id":2}', Owner)).toBe('{"x-a":1,"id":2}');
  });

  it('leave the other names unknown', () => {
    expect(issuesOf(() => mapper.readValue('{"x-a":1,"b":2}', unwrapping(Bag, { prefix: 'x-' })))).toEqual([
      'unknown-property /b',
    ]);
  });

  it("are refused a name that the owner's any-getter gives too", () => {
    const Owner = unwrapping(Bag, { prefix: 'x-' }, { rest: JsonAnyGetter() });
    const owner = Object.assign(new Owner(), { inner: { rest: { a: 1 } }, rest: { 'x-a': 2 } });
    expect(failureOf(MappingError, () => mapper.writeValueAsString(owner)).issues).toMatchObject([
      { code: 'duplicate' },
    ]);
  });

  it("do not write a name that the owner's any-properties write too", () => {
    const Owner = unwrapping(Bag, { prefix: 'x-' }, { rest: [JsonAnyGetter(), JsonAnySetter()] });
    expect(again('{"x-a":1,"b":2}', Owner)).toBe('{"x-a":1,"b":2}');
  });
});

describe('what cannot be unwrapped', () => {
  class Chain {
    @JsonProperty(t.optional(() => Chain)) @JsonUnwrapped({ prefix: 'next_' }) next;
  }

  it.each([
    ['a scalar', unwrapping(String), /needs a class or t\.object/],
    ['a map', unwrapping(t.record(t.int)), /use @JsonAnyGetter and @JsonAnySetter/],
    ['a class into itself', Chain, /cannot be unwrapped into itself/],
    ['a name that the owner has', unwrapping(Point, {}, { x: JsonProperty(t.int) }), /"x" is taken by/],
    [
      'one class twice',
      unwrapping(Point, {}, { other: [JsonProperty(Point), JsonUnwrapped()] }),
      /give @JsonUnwrapped a prefix/,
    ],
    [
      'a member with a path',
      annotate(unwrapping(Point), { properties: { inner: JsonPath('a') } }),
      /no name of its own/,
    ],
  ])('%s', (_name, type, reason) => {
    expect(mistakesOf(() => mapper.readerFor(type)).join()).toMatch(reason);
    expect(mistakesOf(() => mapper.writerFor(type)).join()).toMatch(reason);
  });
});
