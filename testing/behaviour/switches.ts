import {
  JsonCreator,
  JsonDeserialize,
  JsonFormat,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonProperty,
  t,
} from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

export function switches({ read, expectWritten, expectBothWays, mapper, encode, tabular }: Calls): void {
  it('binds collection classes and Buffers', () => {
    class Stock extends Map {}
    class Row extends Array {}
    class Shop {
      @JsonProperty(t.generic(Stock, String, t.int)) stock = new Stock([['tea', 2]]);
      @JsonProperty(t.generic(Row, t.int)) row = Row.of(1, 2);
      @JsonProperty(Buffer) logo = Buffer.from('abc');
    }
    expectBothWays(new Shop(), { stock: { tea: 2 }, row: [1, 2], logo: 'YWJj' });
    expect(read({ stock: { rice: 1 }, row: [3, 4] }, Shop)).toMatchObject({
      stock: new Stock([['rice', 1]]),
      row: Row.of(3, 4),
    });
    if (!tabular) expect(read({ logo: { type: 'Buffer', data: [1, 2] } }, Shop).logo).toEqual(Buffer.from([1, 2]));
    expectWritten({ headers: new Headers({ a: 'b' }) }, { headers: { a: 'b' } });
  });

  it('gives each creator its own kind of input', () => {
    @JsonCreator(['name'])
    class Tag {
      @JsonProperty(String) name: string;
      constructor(name) {
        this.name = name;
      }
      @JsonCreator({ delegate: String }) static parse(text) {
        return new Tag(`text ${text}`);
      }
      @JsonCreator({ delegate: t.int }) static numbered(number) {
        return new Tag(`number ${number}`);
      }
    }
    const { a, b, c } = read({ a: { name: 'x' }, b: 'y', c: 3 }, t.object({ a: Tag, b: Tag, c: Tag }));
    expect([a.name, b.name, c.name]).toEqual(['x', 'text y', 'number 3']);
  });

  it('applies a merge patch', () => {
    class Page {
      @JsonProperty(t.object({ width: t.int, height: t.int })) size = { width: 1, height: 1 };
      @JsonProperty(t.array(String)) tags = ['old'];
      @JsonProperty(t.record(t.int)) counts = { a: 1 };
    }
    const patch = encode({ size: { width: 2 }, tags: ['x', 'y'], counts: { b: 2 } });
    expect(mapper().mergePatch(new Page(), patch)).toEqual({
      size: { width: 2, height: 1 },
      tags: ['x', 'y'],
      counts: { a: 1, b: 2 },
    });
  });

  it('writes a reference as its id, and resolves it', () => {
    @JsonIdentityInfo({ generator: 'property' })
    class User {
      @JsonProperty(t.int) id = 7;
    }
    class Post {
      @JsonProperty(User) @JsonIdentityReference() author: User;
    }
    expectBothWays(make(Post, { author: new User() }), { author: 7 }, { resolveId: (id) => make(User, { id }) });
  });

  it('refuses a closed property, and skips a bad item, when asked to', () => {
    class Order {
      @JsonProperty(t.int, { access: 'read-only' }) id = 1;
      @JsonProperty(t.array(t.int)) sizes = [];
    }
    expect(issuesOf(() => read({ id: 2 }, Order, { closedProperties: 'fail' }))).toEqual(['closed-property /id']);
    const paths = [];
    const { sizes } = read({ sizes: [1, 'x', 3] }, Order, { invalidItems: (_issues, path) => paths.push(path) });
    expect([sizes, paths]).toEqual([[1, 3], [['sizes', 1]]]);
  });

  it("reads one class's names in any case, its type id's too", () => {
    @JsonTypeInfo()
    @JsonSubTypes(() => ({ dog: Dog }))
    @JsonFormat({ caseInsensitive: true })
    class Pet {}
    class Dog extends Pet {
      @JsonProperty(t.array(String)) tricks = [];
    }
    const pet = read({ '@TYPE': 'dog', TRICKS: ['sit', 'beg'] }, Pet, { unknownProperties: 'fail' });
    expect(pet).toStrictEqual(make(Dog, { tricks: ['sit', 'beg'] }));
  });

  it("shows a deserializer its owner's input", () => {
    class Size {
      @JsonProperty(String) @JsonDeserialize({ using: (text, { ownerInput }) => `${text} ${ownerInput.unit}` }) value;
    }
    expect(read({ value: 'two', unit: 'cm' }, Size).value).toBe('two cm');
  });
}
