import { JsonAlias, JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper({ unknownProperties: 'fail' });

@JsonCreator(['amount', 'currencyCode'])
class Money {
  @JsonProperty(String) @JsonAlias('cur') currencyCode;
  @JsonProperty(t.bigint) amount;
  @JsonProperty(t.optional(String)) note;
  constructor(amount, currencyCode) {
    if (amount < 0n) throw new RangeError('negative');
    this.amount = amount;
    this.currencyCode = currencyCode.toUpperCase();
  }
}

describe('a constructor as creator', () => {
  it('gets the named members in order, which are not set again, while the others are', () => {
    const money = mapper.readValue('{"note":"n","currencyCode":"eur","amount":5}', Money);
    expect(money).toStrictEqual(Object.assign(new Money(5n, 'EUR'), { note: 'n' }));
  });

  it('finds them by wire name and alias', () => {
    expect(mapper.readValue('{"amount":5,"currency_code":"a"}', Money, { naming: snakeCase }).currencyCode).toBe('A');
    expect(mapper.readValue('{"amount":5,"cur":"a"}', Money).currencyCode).toBe('A');
  });

  it('does not run if an argument is faulty, while the other properties are still checked', () => {
    expect(issuesOf(() => mapper.readValue('{"amount":"5","note":1,"x":1}', Money))).toEqual([
      'wrong-type /amount',
      'missing /currencyCode',
      'wrong-type /note',
      'unknown-property /x',
    ]);
  });

  it('has its exception reported as the cause, at the object', () => {
    const error = failureOf(MappingError, () => mapper.readValue('[{"amount":-1,"cur":"a"}]', t.array(Money)));
    expect(error.issues).toMatchObject([{ code: 'exception', pointer: '/0', line: 1, column: 2 }]);
    expect(error.cause).toBeInstanceOf(RangeError);
  });

  it('lets a default parameter stand in for an optional argument', () => {
    @JsonCreator(['size'])
    class Page {
      @JsonProperty(t.int, { required: false }) size;
      constructor(size = 20) {
        this.size = size;
      }
    }
    expect(mapper.readValue('{}', Page).size).toBe(20);
  });

  it('takes an argument that is no member, which is not written', () => {
    @JsonCreator([
      { name: 'full_name', type: String },
      { name: 'title', type: t.optional(String) },
    ])
    class Person {
      @JsonProperty(String, { access: 'read-only' }) first;
      constructor(fullName, title = 'Mx') {
        this.first = `${title} ${fullName.split(' ')[0]}`;
      }
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"full_name":"A B"}', Person))).toBe('{"first":"Mx A"}');
    expect(issuesOf(() => mapper.readValue('{}', Person))).toEqual(['missing /full_name']);
  });

  it('fills a frozen object, and a member that has only a getter', () => {
    @JsonCreator(['id'])
    class Key {
      #id;
      constructor(id) {
        this.#id = id;
        Object.freeze(this);
      }
      @JsonProperty(t.int)
      get id() {
        return this.#id;
      }
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"id":1}', Key))).toBe('{"id":1}');
  });

  it('is what a frozen object without one is told to use', () => {
    class Frozen {
      @JsonProperty(t.int) id = 0;
      constructor() {
        Object.freeze(this);
      }
    }
    expect(issuesOf(() => mapper.readValue('{"id":1}', Frozen))).toEqual(['immutable /id']);
  });

  it('serves a subclass that has no constructor of its own, but not one that has', () => {
    class Price extends Money {}
    class Euros extends Money {
      constructor(amount) {
        super(amount, 'eur');
      }
    }
    expect(mapper.readValue('{"amount":5,"cur":"a"}', Price)).toStrictEqual(new Price(5n, 'a'));
    expect(mistakesOf(() => mapper.readerFor(Euros))).toEqual([expect.stringContaining('@JsonCreator')]);
    expect(mapper.writeValueAsString(new Euros(5n))).toBe('{"currencyCode":"EUR","amount":5}');
  });
});

describe('a static factory as creator', () => {
  class Unit {
    static known = new Map([['m', new Unit()]]);
    @JsonProperty(String) symbol = 'm';
    @JsonCreator(['symbol'])
    static of(symbol) {
      // biome-ignore lint/complexity/noThisInStatic: shows that the factory is called on its class
      return this.known.get(symbol);
    }
  }

  it('is called on its class, and its result is used as it is', () => {
    expect(mapper.readValue('{"symbol":"m"}', Unit)).toBe(Unit.known.get('m'));
  });

  it('must return an object', () => {
    expect(issuesOf(() => mapper.readValue('[{"symbol":"ft"}]', t.array(Unit)))).toEqual(['wrong-type /0']);
  });

  it('must return an instance, not a promise of one', () => {
    class Loaded {
      @JsonProperty(t.int) id;
      @JsonCreator(['id'])
      static async load(id) {
        return Object.assign(new Loaded(), { id });
      }
    }
    expect(() => mapper.readValue('{"id":1}', Loaded)).toThrow(/Promise|async/i);
  });
});

describe("@JsonCreator('object')", () => {
  @JsonCreator('object')
  class Options {
    @JsonProperty('page_size', { type: t.int }) pageSize;
    @JsonProperty(t.optional(String)) sort;
    @JsonProperty(t.nullable(Date)) since;
    constructor(readonly given) {}
  }

  it('gets one object by member names, without the optional ones that are missing', () => {
    const options = mapper.readValue('{"page_size":5}', Options);
    expect(options.given).toStrictEqual({ pageSize: 5, since: null });
    expect(options.pageSize).toBeUndefined();
  });

  it('does not run without a required one', () => {
    expect(issuesOf(() => mapper.readValue('{}', Options))).toEqual(['missing /page_size']);
  });
});

describe('a delegating creator', () => {
  @JsonCreator({ delegate: t.tuple(t.int, t.int) })
  class Range {
    constructor([from, to]) {
      this.length = to - from;
    }
  }

  it('gets the whole value, bound as its type', () => {
    expect(mapper.readValue('[[1,4],null]', t.array(t.nullable(Range)))).toStrictEqual([new Range([1, 4]), null]);
    expect(issuesOf(() => mapper.readValue('[[1,"4"],null]', t.array(Range)))).toEqual([
      'wrong-type /0/1',
      'unexpected-null /1',
    ]);
  });
});
