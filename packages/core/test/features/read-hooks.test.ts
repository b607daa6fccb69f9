import {
  annotate,
  JsonAfterRead,
  JsonAnySetter,
  JsonBeforeRead,
  JsonMerge,
  JsonProperty,
  t,
} from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

describe('@JsonBeforeRead', () => {
  class Price {
    @JsonProperty(t.decimal) amount;
    @JsonProperty(String) currency = 'EUR';
    @JsonBeforeRead() static mend(raw) {
      if (typeof raw !== 'object') return { amount: raw };
      if (raw.fail) throw new Error('refused');
      raw.amount ??= raw.value;
      delete raw.value;
    }
  }

  it('changes the raw object or returns another, and loses no digit either way', () => {
    const prices = mapper.readValue('[{"value":5.10},12345678901234567890.123,{"amount":1.0E2}]', t.array(Price), {
      unknownProperties: 'fail',
    });
    expect(prices.map(({ amount }) => amount)).toEqual(['5.10', '12345678901234567890.123', '1.0E2']);
  });

  it('does not give a moved number the digits of another', () => {
    const { amount } = mapper.readValue('{"value":0.1,"other":0.10000000000000000001}', Price);
    expect(amount).toBe('0.1');
  });

  it('refuses a moved number whose digits could be those of another that is gone', () => {
    class Moved {
      @JsonProperty(t.decimal) amount;
      @JsonBeforeRead() static mend([first]) {
        return { amount: first };
      }
    }
    expect(issuesOf(() => mapper.readValue('[0.1,0.10000000000000000001]', Moved))).toEqual(['lost-digits /amount']);
  });

  it('works on a copy of plain input', () => {
    const plain = { value: '1' };
    expect(mapper.fromPlain(plain, Price).amount).toBe('1');
    expect(plain).toEqual({ value: '1' });
  });

  it('is not called for null, and has its exception reported', () => {
    expect(issuesOf(() => mapper.readValue('[null,{"fail":true},{"value":true}]', t.array(Price)))).toEqual([
      'unexpected-null /0',
      'exception /1',
      'wrong-type /2/amount',
    ]);
  });

  it('runs before an update', () => {
    const price = Object.assign(new Price(), { amount: '1', currency: 'NOK' });
    expect({ ...mapper.updateValue(price, '{"value":2.50}') }).toEqual({ amount: '2.50', currency: 'NOK' });
  });

  it("runs the parent's first", () => {
    class Dollars extends Price {
      @JsonBeforeRead() static label(raw) {
        return { ...raw, currency: `USD ${raw.amount}` };
      }
    }
    expect(mapper.readValue('2', Dollars).currency).toBe('USD 2');
  });

  it('must be static', () => {
    const Wrong = annotate(class {}, { properties: { mend: JsonBeforeRead() } });
    expect(mistakesOf(() => mapper.readerFor(Wrong)).join()).toMatch(/put it on a static member/);
  });
});

describe('@JsonAfterRead', () => {
  class Range {
    @JsonProperty(t.int) low = 0;
    @JsonProperty(t.int) high = 0;
    @JsonAfterRead() check() {
      if (this.low > this.high) throw new RangeError('low is above high');
      return 'ignored';
    }
  }

  it('refuses each object that fails, with the exception as the cause', () => {
    const read = () => mapper.readValue('[{"low":1},{"high":1},{"low":2}]', t.array(Range));
    expect(issuesOf(read)).toEqual(['exception /0', 'exception /2']);
    expect(failureOf(MappingError, read).cause).toBeInstanceOf(RangeError);
  });

  it('does not run on an object with issues', () => {
    expect(issuesOf(() => mapper.readValue('{"low":1,"high":"x"}', Range))).toEqual(['wrong-type /high']);
  });

  it('runs once each: children, then the parent class, then the subclass', () => {
    const calls = [];
    class Tree {
      @JsonProperty(t.optional(() => Leafy)) child;
      @JsonProperty(String) name;
      @JsonAfterRead() first() {
        calls.push(`${this.name}1`);
      }
    }
    class Leafy extends Tree {
      @JsonAfterRead() second() {
        calls.push(`${this.name}2`);
      }
    }
    mapper.readValue('{"name":"a","child":{"name":"b"}}', Leafy);
    expect(calls).toEqual(['b1', 'b2', 'a1', 'a2']);
  });

  it('lets a union go on to its next type', () => {
    expect(mapper.readValue('{"low":1}', t.union(Range, t.record(t.int)))).toStrictEqual({ low: 1 });
  });

  it('sees the whole of an update', () => {
    expect(mapper.updateValue(new Range(), '{"low":5,"high":6}').low).toBe(5);
  });

  it('sees what was merged at every depth', () => {
    class Limits {
      @JsonProperty(t.array(t.int)) @JsonMerge() ports = [1];
    }
    class Config {
      @JsonProperty(Limits) @JsonMerge() limits = new Limits();
      @JsonAfterRead() count() {
        this.total = this.limits.ports.length;
      }
    }
    expect(mapper.readValue('{"limits":{"ports":[2]}}', Config).total).toBe(2);
  });

  it('sees the any-properties of a new item in an updated list', () => {
    class Item {
      @JsonAnySetter() rest = {};
      @JsonAfterRead() check() {
        if (!this.rest.a) throw new Error('no a');
      }
    }
    expect(mapper.updateValue([], '[{"a":1}]', { type: t.array(Item) })[0].rest).toEqual({ a: 1 });
  });
});
