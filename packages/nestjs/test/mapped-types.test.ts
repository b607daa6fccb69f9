import 'reflect-metadata';
import { createRequire } from 'node:module';
import {
  annotate,
  createDecorator,
  JsonAfterRead,
  JsonAnySetter,
  JsonBeforeRead,
  JsonCreator,
  JsonGetter,
  JsonIdentityInfo,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIncludeProperties,
  JsonNaming,
  JsonPropertyOrder,
  JsonSerialize,
  JsonUnwrapped,
  JsonView,
  mixIn,
  JsonProperty as P,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { XmlAttribute, XmlMapper, XmlRootElement } from '@mapwright/xml';
import * as mappedTypes from '@nestjs/mapped-types';
import * as swagger from '@nestjs/swagger';
import { describe, expect, it } from 'vitest';

const eleven = createRequire(new URL('../../../testing/nest-11/package.json', import.meta.url));
const mapper = new ObjectMapper();
const read = (plain, type, options?) => mapper.readValue(JSON.stringify(plain), type, options);
const write = (value, type?, options?) => JSON.parse(mapper.writeValueAsString(value, { type, ...options }));
const filled = (type, fields) => Object.assign(new type(), fields);

@JsonNaming(snakeCase)
@JsonPropertyOrder(['screenName', 'id'])
class User {
  @P(t.int, { access: 'read-only' }) id!: number;
  @P(String) screenName!: string;
  @P(t.nullable(String)) email!: string | null;
  @P(String, { access: 'write-only' }) password!: string;
  @JsonIgnore() hash = 'h';
  @P(String) get shout() {
    return this.screenName?.toUpperCase();
  }
}
const ada = { id: 1, screenName: 'ada', email: 'a@b.c', password: 'pw' };

@JsonTypeInfo({ property: 'kind' })
@JsonSubTypes(() => ({ dog: Dog, cat: Cat }))
class Animal {
  @P(String) name!: string;
}
class Dog extends Animal {
  @P(String) chip!: string;
}
class Cat extends Animal {}

describe.each([
  ['@nestjs/swagger 12', swagger],
  ['@nestjs/mapped-types 12', mappedTypes],
  ['@nestjs/swagger 11', eleven('@nestjs/swagger')],
  ['@nestjs/mapped-types 2', eleven('@nestjs/mapped-types')],
])('the mapped types of %s', (_name, { PartialType, PickType, OmitType, IntersectionType }) => {
  it('write the class less what is omitted, as an instance and as a declared type', () => {
    class Shown extends OmitType(User, ['email']) {}
    const expected = '{"screen_name":"ada","id":1,"shout":"ADA"}';
    expect(mapper.writeValueAsString(filled(Shown, ada))).toBe(expected);
    expect(mapper.writeValueAsString(filled(User, ada), { type: Shown })).toBe(expected);
    expect(mapper.writeValueAsString(ada, { type: OmitType(User, ['email']) })).toBe(expected);
  });

  it('hide what a subclass of the source hides', () => {
    class Minor extends User {
      @JsonIgnore() email = 'm@b.c';
    }
    class Puppy extends Dog {
      @JsonIgnore() chip = '7';
    }
    expect(write(filled(Minor, ada), PartialType(PickType(User, ['id', 'email'])))).toEqual({ id: 1 });
    expect(write([new Puppy()], t.array(OmitType(Dog, ['name'])))).toEqual([{ kind: 'dog' }]);
  });

  it('can be unwrapped, and hold themselves', () => {
    class Entry extends PickType(User, ['screenName']) {
      @P(t.optional(() => Entry)) next?: Entry;
    }
    class Outer {
      @P(Entry) @JsonUnwrapped({ prefix: 'by_' }) entry!: Entry;
    }
    const plain = { by_screen_name: 'a', by_next: { screen_name: 'b' } };
    expect(write(read(plain, Outer))).toEqual(plain);
  });

  it('read only what is picked and open', () => {
    class Login extends PickType(User, ['id', 'screenName', 'password', 'hash']) {}
    const login = read({ id: 9, screen_name: 'ada', password: 'pw', hash: 'mine' }, Login);
    expect(login).toBeInstanceOf(Login);
    expect({ ...login }).toEqual({ screenName: 'ada', password: 'pw', hash: 'h' });
    expect(() => read({ screen_name: 'ada' }, Login)).toThrow(/password/);
    expect(() => read({ screen_name: 'a', password: 'b', email: 'c' }, Login, { unknownProperties: 'fail' })).toThrow(
      /email/,
    );
  });

  it('require nothing and fill in no null when partial, beside members of their own', () => {
    class Change extends PartialType(OmitType(User, ['hash'])) {
      @P(String) reason!: string;
    }
    expect(Object.entries(read({ reason: 'r', screen_name: 'x' }, Change)).sort()).toEqual([
      ['reason', 'r'],
      ['screenName', 'x'],
    ]);
    expect(write(read({ reason: 'r' }, Change))).toEqual({ reason: 'r' });
    expect(() => read({}, Change)).toThrow(/reason/);
    expect(() => read({ reason: 'r', password: 5 }, Change)).toThrow(/password/);
  });

  it('let a subclass declare an omitted member anew', () => {
    class Imported extends OmitType(PickType(User, ['id', 'screenName']), ['id']) {
      @P(String) id!: string;
    }
    expect(write(read({ id: 'x', screen_name: 'a' }, Imported))).toEqual({ id: 'x', screen_name: 'a' });
  });

  it("keep each class's own word to its own members in an intersection, and close what either closes", () => {
    @JsonView('staff')
    class Audit {
      @P(String) changedBy!: string;
    }
    class Open {
      @P(String) password!: string;
      @P(t.int) id!: number;
    }
    class All extends IntersectionType(PartialType(User), Audit, Open) {}
    const all = filled(All, { ...ada, changedBy: 'bob' });
    expect(write(all)).toEqual({ id: 1, screen_name: 'ada', email: 'a@b.c', shout: 'ADA', changedBy: 'bob' });
    expect(Object.keys(write(all, All, { view: 'public' }))).toEqual(['screen_name', 'id', 'email', 'shout']);
    expect(read({ id: 5, password: 'p', changedBy: 'b' }, All).id).toBeUndefined();
    expect(() => read({ changedBy: 'b' }, All)).toThrow(/password/);
  });

  it('keep name lists and mix-ins', () => {
    @JsonIgnoreProperties(['b'])
    @JsonIncludeProperties(['a', 'b', 'c'])
    class Listed {
      @P(t.int) a = 1;
      @P(t.int) b = 2;
      @P(t.int) c = 3;
      @P(t.int) d = 4;
    }
    class More {
      @P(t.int) e = 5;
    }
    const mixIns = [mixIn(Listed, { properties: { c: JsonIgnore() } })];
    expect(write(new (PartialType(Listed))(), undefined, { mixIns })).toEqual({ a: 1 });
    expect(write(new (IntersectionType(Listed, More))())).toEqual({ a: 1, c: 3, e: 5 });
  });

  it('keep the detected fields of a class that only hides some', () => {
    class Row {
      title!: string;
      views = 0;
      draft = '';
      @JsonIgnore() secret = 's';
    }
    const Shown = OmitType(Row, ['draft']);
    const row = { title: 't', views: 2, draft: 'd', secret: 'x' };
    expect(write(filled(Shown, row))).toEqual({ title: 't', views: 2 });
    expect(write(filled(Row, row), Shown)).toEqual({ title: 't', views: 2 });
    expect({ ...read(row, Shown) }).toEqual({ title: 't', views: 2, secret: 's' });
  });

  it('write the fields that only an instance shows, less those left out', () => {
    class Row {
      @JsonIgnore() secret = 's';
    }
    const row = Object.freeze(filled(Row, { title: 't', draft: 'd' }));
    const Shown = PartialType(OmitType(Row, ['draft']));
    expect(write(filled(Shown, row))).toEqual({ title: 't' });
    expect(write(row, Shown)).toEqual({ title: 't' });
    expect(write(row, PickType(Row, ['title', 'secret']))).toEqual({ title: 't' });
  });

  it('keep a field together with the getter that masks it', () => {
    class Card {
      @P(String) number!: string;
      @P(String) holder!: string;
      @JsonGetter('number', String) masked() {
        return this.number.slice(-2);
      }
    }
    const card = filled(Card, { number: '1234', holder: 'h' });
    expect(write(card, PickType(Card, ['number']))).toEqual({ number: '34' });
    expect(write(card, OmitType(Card, ['number']))).toEqual({ holder: 'h' });
  });

  it('give an omitted name to no any-setter', () => {
    class Loose {
      @P(String) role!: string;
      @JsonAnySetter(t.any) rest = {};
    }
    expect({ ...read({ role: 'admin', x: 1 }, OmitType(Loose, ['role'])) }).toEqual({ rest: { x: 1 } });
  });

  it("set what the source's creator or setter would take, and run its hooks", () => {
    @JsonCreator(['from', 'to'])
    class Span {
      @P(t.int) readonly from: number;
      @P(t.int) readonly to: number;
      #label = '';
      constructor(from, to) {
        this.from = from;
        this.to = to;
      }
      @P(String) get label() {
        return this.#label;
      }
      set label(label) {
        this.#label = label;
      }
      @JsonBeforeRead() static mend(input) {
        return { to: input.until, ...input };
      }
      @JsonAfterRead() check() {
        if (this.from > this.to) throw new Error('backwards');
      }
    }
    const Change = PartialType(Span);
    expect(write(read({ from: 1, until: 2, label: 'l' }, Change))).toEqual({ from: 1, to: 2, label: 'l' });
    expect(() => read({ from: 3, to: 2 }, Change)).toThrow(/check/);
  });

  it('do without an identity whose id is gone', () => {
    @JsonIdentityInfo({ generator: 'property' })
    class Node {
      @P(t.int) id!: number;
      @P(String) name!: string;
    }
    expect(write(read({ name: 'n' }, OmitType(Node, ['id'])))).toEqual({ name: 'n' });
    expect(write(read({ name: 'n' }, PartialType(Node)))).toEqual({ name: 'n' });
  });

  it('keep XML decorators', () => {
    @XmlRootElement('book')
    class Book {
      @P(String) @XmlAttribute() isbn!: string;
      @P(t.array(String)) tags!: string[];
    }
    const xml = new XmlMapper();
    const change = xml.readValue('<book isbn="1"/>', PartialType(Book));
    expect({ ...change }).toEqual({ isbn: '1' });
    expect(xml.writeValueAsString(change)).toBe('<book isbn="1"/>');
  });

  it("keep a subtype's id, and a member's subtypes", () => {
    class Pet extends OmitType(PartialType(Dog), ['chip']) {}
    class Owner {
      @P(Animal) pet!: Animal;
    }
    const rex = { kind: 'dog', name: 'Rex' };
    expect(read(rex, Pet)).toBeInstanceOf(Pet);
    expect(write(read(rex, Pet))).toEqual(rex);
    expect(write(filled(Dog, { name: 'Rex', chip: '7' }), Pet)).toEqual(rex);
    expect(() => read({ kind: 'cat', name: 'Tom' }, OmitType(Dog, ['chip']))).toThrow(/dog/);
    expect(read({ pet: { kind: 'cat', name: 'Tom' } }, PartialType(Owner)).pet).toBeInstanceOf(Cat);
  });

  it('refuse, with the fix, a source that they cannot keep', () => {
    @JsonCreator('object')
    class Strict {
      @JsonIgnore() secret: string;
      constructor({ secret }) {
        this.secret = secret;
      }
    }
    @JsonSerialize({ using: (value) => ({ ...value }) })
    class Custom {
      @P(String) a!: string;
    }
    expect(() => write(filled(PartialType(Strict), { secret: 's' }))).toThrow(/give that constructor defaults/);
    expect(() => read({}, IntersectionType(User, Strict))).toThrow(/give that constructor defaults/);
    expect(() => write({ a: 'a' }, OmitType(Custom, ['a']))).toThrow(/written by @JsonSerialize/);
  });

  it('leave a class with no decorators plain, and the built-ins as they were', () => {
    const { getOwnPropertyNames } = Object;
    class Plain {
      a = 1;
    }
    expect(write(filled(PartialType(Plain), { b: 2 }))).toEqual({ a: 1, b: 2 });
    expect(Object.getOwnPropertyNames).toBe(getOwnPropertyNames);
  });
});

it('derives a class by the trait that a tool gives it', () => {
  const derivedFrom = [{ source: User, keeps: (member) => member !== 'email', partial: true }];
  const Change = annotate(class {}, { class: createDecorator('partialOf', ['class'], { derivedFrom }) });
  expect({ ...read({ screen_name: 'a', email: 'e', id: 1 }, Change) }).toEqual({ screenName: 'a' });
});
