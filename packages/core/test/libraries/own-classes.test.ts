import { JsonIgnore, JsonProperty, JsonSerialize, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it, vi } from 'vitest';

const mapper = new ObjectMapper();
const write = (value, type?) => mapper.writeValueAsString(value, { type });

describe("a class that only resembles a library's", () => {
  class Page {
    items = [1];
    total = 9;
  }
  class Cached extends Page {
    #passes = 0;
    *[Symbol.iterator]() {
      this.#passes += 1;
      yield* this.items;
      return this.#passes;
    }
  }
  class Linked extends Page {
    next() {}
    *[Symbol.iterator]() {
      yield* this.items;
    }
  }
  class Fetching extends Page {
    async *[Symbol.asyncIterator]() {
      yield* this.items;
    }
  }

  it.each([Cached, Linked, Fetching])('is bound by its fields though it is iterable: %#', (Type) => {
    expect(write(new Type())).toBe('{"items":[1],"total":9}');
    expect(mapper.readValue('{"total":2}', Type).total).toBe(2);
    expect(mapper.fromPlain(new Type(), t.any)).toEqual({ items: [1], total: 9 });
  });

  it('is written as empty if its constructor was given nothing to assign', () => {
    class Filter {
      constructor(given) {
        Object.assign(this, given);
      }
    }
    expect(write([new Filter({}), new Filter({ a: 1 })])).toBe('[{},{"a":1}]');
    expect(() => mapper.readValue('{"a":1}', Filter)).toThrow('@JsonProperty');
  });

  it('is read by its fields where its toJSON only respells them', () => {
    class Person {
      constructor(name) {
        this.firstName = name ?? '';
      }
      toJSON() {
        return { first_name: this.firstName };
      }
    }
    expect(mapper.readValue('{"firstName":"Ada"}', Person).firstName).toBe('Ada');
    expect(mapper.fromPlain([new Person('Ada')], t.any)).toEqual([{ firstName: 'Ada' }]);
  });

  it('does not have its toJSON called when a declared type asks for its properties', () => {
    class Row {
      a = 1;
      toJSON() {}
    }
    const toJSON = vi.spyOn(Row.prototype, 'toJSON');
    const type = t.object({ a: t.int });
    expect([write(new Row(), type), mapper.fromPlain(new Row(), type)]).toEqual(['{"a":1}', { a: 1 }]);
    expect(toJSON).not.toHaveBeenCalled();
  });
});

it('reads a collection without what its constructor puts in', () => {
  class Roles extends Set {
    constructor() {
      super(['admin']);
    }
  }
  expect([...mapper.readValue('["guest"]', t.generic(Roles, String))]).toEqual(['guest']);
});

describe('an instance in plain input, under a codec whose wire type is an object', () => {
  class Money {
    constructor(amount) {
      this.amount = amount;
    }
  }
  const codec = (read, scale) =>
    t.codec(t.object({ amount: t.int }), { read, write: ({ amount }) => ({ amount: amount / scale }) });

  it('is not converted as if it were the wire value', () => {
    const cents = codec(({ amount }) => new Money(amount * 100), 100);
    expect(mapper.fromPlain(new Money(500), cents)).toEqual(new Money(500));
  });

  it('is read once if it is the wire value too', () => {
    const read = vi.fn(({ amount }) => new Money(amount));
    expect(mapper.fromPlain(new Money(5), codec(read, 1))).toEqual(new Money(5));
    expect(read).toHaveBeenCalledOnce();
  });
});

describe("a toJSON of the user's own", () => {
  class User {
    @JsonProperty(String) name = 'ada';
    @JsonProperty(String) @JsonSerialize({ using: (text) => text.trim() }) email = 'ada@example.org';
    @JsonIgnore() secret = 's';
    get initial() {
      return 'a';
    }
  }

  it('keeps its selection from an instance, less what is hidden', () => {
    class Post {
      author = new User();
      toJSON() {
        return { author: { initial: this.author.initial, secret: this.author.secret } };
      }
    }
    expect(write(new Post())).toBe('{"author":{"initial":"a"}}');
  });

  it('keeps what it adds to or changes in the items of a collection', () => {
    class Player {
      @JsonProperty(String) name = 'ada';
    }
    class Ranking {
      players = [new Player()];
      *[Symbol.iterator]() {
        yield* this.players;
      }
      toJSON() {
        return this.players.map(({ name }, rank) => ({ name: name.toUpperCase(), rank }));
      }
    }
    expect(write(new Ranking())).toBe('[{"name":"ADA","rank":0}]');
  });

  it("does not show what is hidden in copies of a map's values or entries", () => {
    class Team {
      values = new Map([['a', new User()]]);
      entries = this.values;
      toJSON() {
        const entries = [...this.entries].map(([key, user]) => [key, { ...user }]);
        return { entries, values: entries.map(([, copy]) => copy) };
      }
    }
    const user = { name: 'ada', email: 'ada@example.org' };
    expect(mapper.toPlain(new Team())).toEqual({ entries: [['a', user]], values: [user] });
  });
});
