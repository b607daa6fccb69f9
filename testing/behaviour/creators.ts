import { JsonBuilder, JsonCreator, JsonInject, JsonProperty, JsonValue, t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { expect, it } from 'vitest';
import { failureOf, issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

@JsonCreator(['amount', 'tags'])
class Price {
  @JsonProperty(t.int) readonly amount;
  @JsonProperty(t.array(String)) readonly tags;
  constructor(amount, tags) {
    if (amount < 0) throw new RangeError('negative');
    this.amount = amount;
    this.tags = tags;
    Object.freeze(this);
  }
}

export function creators({ expectBothWays, read }: Calls): void {
  it('passes arguments by name, in any order', () => {
    expectBothWays(new Price(5, ['a']), { amount: 5, tags: ['a'] });
    expect(read({ tags: ['a', 'b'], amount: 5 }, Price)).toEqual(new Price(5, ['a', 'b']));
  });

  it('checks arguments before the creator runs, and reports what it throws', () => {
    expect(issuesOf(() => read({ tags: ['a'] }, Price))).toEqual(['missing /amount']);
    expect(failureOf(MappingError, () => read({ amount: -1, tags: ['a'] }, Price)).cause).toBeInstanceOf(RangeError);
  });

  it('calls a factory with one object', () => {
    class Point {
      @JsonProperty(t.int) x;
      @JsonCreator('object') static of({ x }) {
        return make(Point, { x: x * 2 });
      }
    }
    expect(read({ x: 2 }, Point).x).toBe(4);
  });

  it('makes a class of one value, also as a key', () => {
    @JsonCreator({ delegate: String })
    class Sku {
      @JsonValue(String) readonly text;
      constructor(text) {
        this.text = text;
      }
    }
    const type = t.object({ sku: Sku, stock: t.map(Sku, t.int) });
    expectBothWays(
      { sku: new Sku('a1'), stock: new Map([[new Sku('b2'), 3]]) },
      { sku: 'a1', stock: { b2: 3 } },
      { type },
    );
  });

  it('goes through a builder', () => {
    class Builder {
      size = 0;
      withSize(size) {
        this.size = size;
        return this;
      }
      build() {
        return make(Box, { size: this.size + 1 });
      }
    }
    @JsonBuilder({ builder: () => new Builder(), prefix: 'with' })
    class Box {
      @JsonProperty(t.int) size;
    }
    expect(read({ size: 2 }, Box).size).toBe(3);
  });

  it('injects a value that input cannot give', () => {
    class Request {
      @JsonProperty(String) @JsonInject('user') user;
    }
    expect(read({ user: 'admin' }, Request, { inject: { user: 'guest' } }).user).toBe('guest');
  });
}
