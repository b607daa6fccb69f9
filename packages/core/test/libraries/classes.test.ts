import {
  JsonAutoDetect,
  JsonDeserialize,
  JsonIgnore,
  JsonInclude,
  JsonMerge,
  JsonProperty,
  JsonSerialize,
  mixIn,
  t,
} from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { Decimal } from 'decimal.js';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const write = (value, type?) => mapper.writeValueAsString(value, { type });

class Item {
  @JsonProperty(t.int) count = 1;
  @JsonIgnore() secret = 's';
}

class Tags extends Map {}
class Flags extends Set {}
class Row extends Array {}

describe('a subclass of a built-in collection', () => {
  it('is written as its contents', () => {
    expect(write(new Tags([['a', new Item()]]), Tags)).toBe('{"a":{"count":1}}');
    expect(write(new Flags([7]), Flags)).toBe('[7]');
    expect(write(Row.of(7), Row)).toBe('[7]');
  });

  it.each([
    [Tags, 't.generic(Tags, Key, Value)'],
    [Flags, 't.generic(Flags, Item)'],
    [Row, 't.generic(Row, Item)'],
  ])('is not read until it says what it holds', (type, fix) => {
    expect(mistakesOf(() => mapper.readerFor(type))[0]).toContain(fix);
  });

  it('is read with its type arguments', () => {
    expect(mapper.readValue('{"a":{}}', t.generic(Tags, String, Item))).toStrictEqual(new Tags([['a', new Item()]]));
    expect(mapper.readValue('[7,7]', t.generic(Flags, t.int))).toStrictEqual(new Flags([7]));
    expect(mapper.readValue('[7]', t.generic(Row, t.int))).toStrictEqual(Row.of(7));
    expect(issuesOf(() => mapper.readValue('["a"]', t.generic(Row, t.int)))).toEqual(['wrong-type /0']);
  });

  it('is the collection that `as` names, and not its content', () => {
    class Holder {
      @JsonProperty(t.map(String, Item)) @JsonDeserialize({ as: Tags }) tags;
      @JsonProperty(t.nullable(t.array(t.int))) @JsonDeserialize({ as: Row }) row;
    }
    const { tags, row } = mapper.readValue('{"tags":{"a":{}},"row":[1]}', Holder);
    expect([tags, row]).toStrictEqual([new Tags([['a', new Item()]]), Row.of(1)]);
  });

  it('keeps its class as an auto-detected field', () => {
    class Holder {
      tags = new Tags();
    }
    expect(mapper.readValue('{"tags":{"a":1}}', Holder).tags).toStrictEqual(new Tags([['a', 1]]));
  });

  it('is merged into', () => {
    class Holder {
      @JsonProperty(t.generic(Tags, String, t.int)) @JsonMerge() tags = new Tags([['a', 1]]);
    }
    expect([...mapper.readValue('{"tags":{"b":2}}', Holder).tags.keys()]).toEqual(['a', 'b']);
  });
});

describe('an iterable', () => {
  class Bag {
    #items;
    owner = 'me';
    constructor(...items) {
      this.#items = items;
    }
    *[Symbol.iterator]() {
      yield* this.#items;
    }
  }

  it('is written as its contents when it keeps them out of sight', () => {
    expect(write({ bag: new Bag(new Item()) })).toBe('{"bag":[{"count":1}]}');
    expect(write([new URLSearchParams('a=1&b=2'), new Headers({ c: '3' })])).toBe('[{"a":"1","b":"2"},{"c":"3"}]');
    expect(
      write({
        *[Symbol.iterator]() {
          yield 1;
        },
      }),
    ).toBe('[1]');
  });

  it('is written as its fields when they are all that it has', () => {
    class Page {
      items = [1];
      total = 9;
      [Symbol.iterator]() {
        return this.items.values();
      }
    }
    expect(write(new Page())).toBe('{"items":[1],"total":9}');
    expect(write(new Page(), t.array(t.int))).toBe('[1]');
  });

  it('is refused where a key repeats', () => {
    expect(issuesOf(() => write(new URLSearchParams('a=1&a=2')))).toEqual(['duplicate']);
  });

  it('is left out when it is empty and the rule says so', () => {
    class Holder {
      @JsonProperty(t.array(t.int)) @JsonInclude('non-empty') bag = new Bag();
    }
    expect(write(new Holder())).toBe('{}');
  });

  it.each([
    ['a map iterator', () => new Map([[1, 2]]).values()],
    [
      'a generator',
      function* () {
        yield 1;
      },
    ],
  ])('is refused, and not used up, if it is %s', (_name, make) => {
    const ids = make();
    for (const type of [undefined, t.object({ ids: t.array(t.int) }), t.record(t.record(t.int))]) {
      expect(() => write({ ids }, type)).toThrow(/At \/ids.*spread it/);
    }
    expect([...ids]).toHaveLength(1);
  });

  it('is refused if it is asynchronous', () => {
    expect(() => write([(async function* () {})()])).toThrow(/writeValues/);
  });
});

describe('an object with its state out of sight', () => {
  class Counter {
    #count = 0;
    next() {
      return ++this.#count;
    }
  }
  const states = new WeakMap();
  class Compiled {
    constructor() {
      states.set(this, 1);
    }
    get value() {
      return states.get(this);
    }
  }
  class Closure {
    constructor(value) {
      this.get = () => value;
    }
  }

  it.each([
    new Counter(),
    new Compiled(),
    new Closure(1),
    new Intl.Locale('en'),
    new WeakRef({}),
    new AbortController(),
  ])('is refused with the fix: %o', (value) => {
    expect(() => write({ value })).toThrow(/At \/value.*out of sight.*t\.codec/);
    expect(issuesOf(() => mapper.fromPlain({ value }, t.record(t.record(t.any))))).toEqual(['wrong-type /value']);
  });

  it.each([Counter, Compiled, RegExp, Decimal, Temporal.Duration, Temporal.PlainDate])('is not read: %o', (type) => {
    expect(mistakesOf(() => mapper.readValue('{}', type))[0]).toMatch(/t\.codec/);
  });

  it('is read and written as {} once a decorator says that this is all', () => {
    const mixIns = [mixIn(Counter, { class: JsonAutoDetect() })];
    expect(mapper.writeValueAsString(mapper.readValue('{}', Counter, { mixIns }), { mixIns })).toBe('{}');
  });

  it('is no class that has no state', () => {
    class Ping {
      static #sent = 0;
      get kind() {
        return 'ping';
      }
      run() {
        Ping.#sent++;
      }
    }
    expect(write(mapper.readValue('{}', Ping))).toBe('{}');
  });

  it('is in the way as an auto-detected field only when input has it', () => {
    class Settings {
      name = '';
      price = new Decimal(1);
    }
    expect(mapper.readValue('{"name":"a"}', Settings).name).toBe('a');
    expect(() => mapper.readValue('{"price":{}}', Settings)).toThrow(/At \/price.*t\.codec/);
  });
});

describe('a class with a toJSON that gives one value', () => {
  it('is still read by the fields that its constructor leaves open', () => {
    class Money {
      constructor(amount, currency = 'EUR') {
        Object.assign(this, { amount, currency });
      }
      toJSON() {
        return `${this.amount} ${this.currency}`;
      }
    }
    expect(write(mapper.readValue('{"amount":5}', Money))).toBe('"5 EUR"');
  });

  it('binds from a row under its codec', () => {
    const Amount = t.codec(t.decimal, { read: (text) => new Decimal(text), write: (amount) => amount.toFixed() });
    const modules = [createModule({ codecs: [[Decimal, Amount]] })];
    const price = new Decimal('12345678901234567890.5');
    expect(mapper.fromPlain({ price }, t.object({ price: Decimal }), { modules })).toEqual({ price });
    expect(mapper.updateFromPlain({}, { price }, { type: t.object({ price: Amount }) })).toEqual({ price });
  });

  it('is handed to a deserializer, and kept by t.any, as it is', () => {
    const price = new Decimal(5);
    const modules = [createModule({ deserializers: [[Decimal, (input) => new Decimal(input)]] })];
    expect(mapper.fromPlain(price, Decimal, { modules })).toEqual(price);
    expect(mapper.fromPlain({ price }, t.any).price).toBe(price);
  });

  it('is not taken for an empty one in plain input', () => {
    const v = Temporal.Duration.from('PT5S');
    expect(mistakesOf(() => mapper.fromPlain({ v }, t.object({ v: Temporal.Duration })))[0]).toMatch(/t\.codec/);
  });
});

describe("a toJSON that copies others' instances", () => {
  class Box {
    constructor(item, toJSON) {
      this.item = item;
      Box.prototype.toJSON = toJSON;
    }
  }

  it('shows nothing that they hide, whether it nests them or stands for them', () => {
    const nesting = function () {
      return { item: { ...this.item } };
    };
    const standing = function () {
      return { ...this.item };
    };
    expect(write(new Box(new Item(), nesting))).toBe('{"item":{"count":1}}');
    expect(write(new Box(new Item(), standing))).toBe('{"count":1}');
  });

  it('shows no more than their serializers do', () => {
    class Card {
      @JsonProperty(String) @JsonSerialize({ using: (number) => number.slice(-2) }) number = '1234';
    }
    const nesting = function () {
      return { item: { ...this.item } };
    };
    expect(write(new Box(new Card(), nesting))).toBe('{"item":{"number":"34"}}');
  });

  it('keeps a value of its own that has a hidden name', () => {
    expect(write(new Box(new Item(), () => ({ secret: 'mine' })))).toBe('{"secret":"mine"}');
  });

  it('is not made to show more than it chose to', () => {
    class Ids {
      items = [new Item()];
      [Symbol.iterator]() {
        return this.items.values();
      }
      toJSON() {
        return this.items.map(() => ({ id: 1 }));
      }
    }
    expect(write(new Ids())).toBe('[{"id":1}]');
  });
});

describe('an error', () => {
  class HttpError extends Error {
    status = 400;
  }

  it('is read with its message', () => {
    expect(mapper.readValue('{"message":"gone"}', Error).message).toBe('gone');
    const text = '{"status":410,"message":"gone"}';
    expect(write(mapper.readValue(text, HttpError))).toBe(text);
  });

  it('is not written without its message, unless a decorator chooses', () => {
    expect(() => write(new HttpError('gone'))).toThrow(/@JsonProperty on its 'message'/);
    const mixIns = [mixIn(Error, { properties: { message: JsonProperty(String) } })];
    expect(mapper.writeValueAsString(new HttpError('gone'), { mixIns })).toBe('{"message":"gone"}');
  });
});

describe('a subclass of a built-in scalar', () => {
  it('is spelled as its parent, and read as itself', () => {
    class Day extends Date {}
    class Link extends URL {}
    for (const [value, text] of [
      [Buffer.from([1, 2]), '"AQI="'],
      [new Day(0), '"1970-01-01T00:00:00.000Z"'],
      [new Link('https://example.org/'), '"https://example.org/"'],
    ]) {
      expect(write(value, value.constructor)).toBe(text);
      expect(mapper.readValue(text, value.constructor)).toStrictEqual(value);
    }
  });

  it('stays a Buffer as an auto-detected field', () => {
    class File {
      data = Buffer.alloc(0);
    }
    expect(mapper.readValue('{"data":"AQI="}', File).data).toStrictEqual(Buffer.from([1, 2]));
  });

  it("is read from what a Buffer's toJSON gives", () => {
    expect(mapper.readValue('{"type":"Buffer","data":[1,2]}', Buffer)).toStrictEqual(Buffer.from([1, 2]));
    expect(issuesOf(() => mapper.readValue('{"type":"Buffer","data":[256]}', Buffer))).toEqual(['invalid-value']);
  });
});
