import {
  JsonAnyGetter,
  JsonAnySetter,
  JsonFormat,
  JsonIgnore,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

class Address {
  @JsonProperty(String) city = '';
  @JsonProperty(t.array(t.int)) codes = [0];
}
const address = make(Address, { city: 'Oslo', codes: [1] });

export function shapes({ expectBothWays, read, tabular }: Calls): void {
  it('unwraps members, with and without a prefix', () => {
    class Order {
      @JsonProperty(t.int) id = 0;
      @JsonProperty(Address) @JsonUnwrapped() to;
      @JsonProperty(t.optional(Address)) @JsonUnwrapped({ prefix: 'from_' }) from;
    }
    const document = { id: 1, city: 'Oslo', codes: [1] };
    expectBothWays(make(Order, { id: 1, to: address, from: address }), {
      ...document,
      from_city: 'Oslo',
      from_codes: [1],
    });
    expect(read(document, Order).from).toBeUndefined();
    expect(issuesOf(() => read({ ...document, from_x: 1 }, Order, { unknownProperties: 'fail' }))).toEqual([
      'unknown-property /from_x',
    ]);
  });

  it('reaches nested values by @JsonPath', () => {
    class Flat {
      @JsonProperty(t.int) @JsonPath('outer', 'a') a = 0;
      @JsonProperty(t.array(t.int)) @JsonPath('outer', 'inner', 'b') b = [0];
    }
    expectBothWays(make(Flat, { a: 1, b: [2] }), { outer: { a: 1, inner: { b: [2] } } });
    expect(read({ outer: { a: 1 } }, Flat)).toEqual({ a: 1, b: [0] });
    expect(issuesOf(() => read({ outer: 'x' }, Flat))).toEqual(['wrong-type /outer']);
  });

  it('keeps unknown properties and writes them back', () => {
    class Open {
      @JsonProperty(t.int) id = 0;
      @JsonAnyGetter() @JsonAnySetter() rest = {};
    }
    const rest = { word: 'a', words: ['a', 'b'], nested: tabular ? [{ c: 'd' }] : { c: 'd' } };
    expectBothWays(make(Open, { id: 1, rest }), { id: 1, ...rest });
  });

  it('gives an any-setter values of its type, and no closed name', () => {
    const seen = [];
    class Scores {
      @JsonIgnore() total = 0;
      @JsonAnySetter(t.array(t.int)) add(name, scores) {
        seen.push([name, scores]);
      }
    }
    read({ ada: [1], total: 9, bo: [2, 3] }, Scores);
    expect(seen).toEqual([
      ['ada', [1]],
      ['bo', [2, 3]],
    ]);
  });

  it('binds tuples, and objects in the shape of arrays', () => {
    @JsonFormat({ shape: 'array' })
    class Point {
      @JsonProperty(t.int) x = 0;
      @JsonProperty(t.int) y = 0;
    }
    const type = t.object({ point: Point, pair: t.tuple(String, t.int) });
    expectBothWays({ point: make(Point, { x: 1, y: 2 }), pair: ['a', 3] }, { point: [1, 2], pair: ['a', 3] }, { type });
  });

  it('picks the alternative of a union that fits', () => {
    const type = t.object({ all: t.array(t.union(t.int, t.object({ n: t.int }), String)) });
    const value = { all: [1, { n: 2 }, 'three'] };
    expectBothWays(value, value, { type });
  });
}
