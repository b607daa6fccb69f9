import {
  annotate,
  JsonAfterRead,
  JsonAnyGetter,
  JsonAnySetter,
  JsonBackReference,
  JsonBuilder,
  JsonCreator,
  JsonDeserialize,
  JsonGetter,
  JsonIdentityInfo,
  JsonIgnoreProperties,
  JsonManagedReference,
  JsonProperty,
  JsonRootName,
  JsonUnwrapped,
  JsonValue,
  mixIn,
  t,
} from '@mapwright/annotations';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import { extend, field, model } from '@mapwright/model';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver, subtypes } from '@mapwright/polymorphism';
import { JsonSchema, toJsonSchema, toOpenApiComponents } from '@mapwright/schema';
import { XmlAttribute, XmlMapper, XmlRootElement } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();
const through = (json, type, by = mapper) => by.writeValueAsString(by.readValue(json, type), { type });

describe('a class decorator holds for the class that extends the model', () => {
  it('in root names and XML', () => {
    class Named extends model({ id: t.int }, JsonRootName('n')) {}
    class Order extends model({ id: field(t.int, XmlAttribute()) }, XmlRootElement('order')) {}
    class Bare extends model({ id: t.int }) {}
    expect(mapper.writeValueAsString(new Named({ id: 1 }), { wrapRoot: true })).toBe('{"n":{"id":1}}');
    expect(new XmlMapper().writeValueAsString(new Order({ id: 1 }))).toBe('<order id="1"/>');
    expect(new XmlMapper().writeValueAsString(new Bare({ id: 1 }))).toBe('<Bare><id>1</id></Bare>');
  });

  it('in schemas, and not for its subclasses', () => {
    class Item extends model({ id: t.int, n: field(t.int, { default: 1 }) }, JsonSchema({ deprecated: true })) {}
    class Part extends extend(Item, {}) {}
    const { schemas } = toOpenApiComponents([Item, Part], { direction: 'read' });
    expect(Object.keys(schemas)).toEqual(['Item', 'Part']);
    expect(schemas.Item).toMatchObject({ deprecated: true, required: ['id'] });
    expect(schemas.Part).not.toHaveProperty('deprecated');
    expect(toJsonSchema(Item, { direction: 'write' }).required).toEqual(['id', 'n']);
  });

  it('as a creator, which leaves a missing member to its default', () => {
    class Frozen extends model({ a: t.int, b: field(t.int, { default: 2 }) }, JsonCreator('object')) {
      constructor(members) {
        super(members);
        Object.freeze(this);
      }
    }
    class Point extends model({ x: t.int, y: field(t.int, { default: 0 }) }, JsonCreator(['x', 'y'])) {
      constructor(x, y) {
        super({ x, y });
      }
      @JsonCreator({ delegate: t.int })
      static at(x) {
        return new Point(x, x);
      }
    }
    expect(through('{"a":1}', Frozen)).toBe('{"a":1,"b":2}');
    expect(mapper.readValue('[{"x":1},2]', t.array(Point))).toStrictEqual([new Point(1, 0), new Point(2, 2)]);
  });

  it('as a builder or a deserializer, which no subclass inherits', () => {
    const builder = () => ({ n: () => {}, build: () => new Built({ n: 7 }) });
    class Built extends model({ n: t.int }, JsonBuilder({ builder })) {}
    class Custom extends model({ n: t.int }, JsonDeserialize({ using: (n) => new Custom({ n }) })) {}
    class Child extends Custom {}
    expect(mapper.readValue('{"n":1}', Built).n).toBe(7);
    expect(mapper.readValue('3', Custom)).toStrictEqual(new Custom({ n: 3 }));
    expect(mapper.readValue('{"n":3}', Child)).toStrictEqual(new Child({ n: 3 }));
  });

  it('as identity, in a class that holds itself', () => {
    class Link extends model({ next: t.optional(() => Link) }, JsonIdentityInfo()) {}
    const link = mapper.readValue('{"@id":1,"next":1}', Link);
    expect(link.next).toBe(link);
  });

  it("beside the class's own decorators, and under its mix-ins", () => {
    @JsonIgnoreProperties(['b'])
    class Row extends model({ a: t.int, b: t.int, c: t.int }, JsonIgnoreProperties(['a'])) {}
    const row = new Row({ a: 1, b: 2, c: 3 });
    const mixIns = [mixIn(Row, { class: JsonIgnoreProperties(['c']), properties: { a: JsonProperty('A') } })];
    expect(mapper.toPlain(row)).toEqual({ c: 3 });
    expect(mapper.with({ mixIns }).toPlain(row)).toEqual({ A: 1, b: 2 });
  });
});

describe('member decorators', () => {
  it('shape a field', () => {
    class Sku extends model({ text: field(t.string, JsonValue()) }) {}
    class Size extends model({ w: t.int }) {}
    class Box extends model({
      sku: Sku,
      size: field(Size, JsonUnwrapped()),
      rest: field(t.record(t.int), { default: {} }, JsonAnySetter(), JsonAnyGetter()),
    }) {}
    expect(through('[{"sku":"a","w":1,"x":2},{"sku":"b","w":1}]', t.array(Box))).toBe(
      '[{"sku":"a","w":1,"x":2},{"sku":"b","w":1}]',
    );
  });

  it('link classes that hold each other', () => {
    class Author extends model({
      books: field(
        t.array(() => Book),
        JsonManagedReference(),
      ),
    }) {}
    class Book extends model({ author: field(Author, JsonBackReference()) }) {}
    const author = mapper.readValue('{"books":[{}]}', Author);
    expect(author.books[0].author).toBe(author);
  });

  it("bind the body's getters and methods, with or without decorator syntax", () => {
    class Range extends model({ from: t.int, to: t.int }) {
      get length() {
        return this.to - this.from;
      }
      @JsonGetter('mid') middle() {
        return this.from + this.length / 2;
      }
      check() {
        if (this.length < 0) throw new Error('it runs backwards');
      }
      static {
        annotate(Range, { properties: { length: JsonProperty(t.int), check: JsonAfterRead() } });
      }
    }
    expect(JSON.parse(through('{"from":1,"to":3}', Range))).toEqual({ from: 1, to: 3, length: 2, mid: 2 });
    expect(() => mapper.readValue('{"from":3,"to":1}', Range)).toThrow('runs backwards');
  });
});

describe('subtypes', () => {
  const base = (...more) =>
    class Animal extends model({ name: t.string }, JsonTypeInfo({ property: 'kind' }), ...more) {};
  const DOG = '{"kind":"dog","name":"Rex"}';

  it.each([
    ['by their ids', (list) => JsonSubTypes(() => list), []],
    ['with names of their own', (list) => JsonSubTypes(() => Object.values(list)), [JsonTypeName('dog')]],
  ])('are listed %s', (_, listing, named) => {
    const list = {};
    const Animal = base(listing(list));
    class Dog extends extend(Animal, {}, ...named) {}
    list.dog = Dog;
    for (const by of [mapper, new XmlMapper()]) {
      const text = by.writeValueAsString(new Dog({ name: 'Rex' }));
      expect(by.readValue(text, Animal)).toStrictEqual(new Dog({ name: 'Rex' }));
    }
    expect(through(DOG, Animal)).toBe(DOG);
  });

  it('name themselves in their bodies', () => {
    const Animal = base();
    class Dog extends extend(Animal, {}) {
      static {
        JsonTypeName('dog')(Dog);
      }
    }
    expect(mapper.readValue(DOG, Animal)).toBeInstanceOf(Dog);
  });

  it('are never read as their anonymous base', () => {
    const Animal = base();
    class Dog extends extend(Animal, {}, JsonTypeName('dog')) {}
    expect(mapper.writeValueAsString(new Dog({ name: 'Rex' }))).toBe(DOG);
    expect(() => mapper.readValue(DOG, Animal)).toThrow(DefinitionError);
    expect(() => mapper.readValue(DOG, Animal)).toThrow('static { JsonTypeName("dog")(this); }');
    expect(mapper.with({ modules: [subtypes(Animal, [Dog])] }).readValue(DOG, Animal)).toBeInstanceOf(Dog);
  });

  it('are told both ways to become known, with all their ids', () => {
    const Animal = base();
    extend(Animal, {}, JsonTypeName('dog', 'hound'));
    expect(() => mapper.readValue(DOG, Animal)).toThrow('static { JsonTypeName("dog", "hound")(this); }');
    expect(() => mapper.readValue(DOG, Animal)).toThrow('JsonSubTypes((): SubTypes => [TheClass])');
  });

  it('nest', () => {
    class Message extends model(
      {},
      JsonTypeInfo({ property: 'type' }),
      JsonSubTypes(() => [Alert]),
    ) {}
    class Alert extends extend(
      Message,
      {},
      JsonTypeName('alert'),
      JsonTypeInfo({ property: 'level' }),
      JsonSubTypes(() => [Fatal]),
    ) {}
    class Fatal extends extend(Alert, { code: t.int }, JsonTypeName('fatal')) {}
    const json = '{"type":"alert","level":"fatal","code":1}';
    expect(mapper.readValue(json, Message)).toBeInstanceOf(Fatal);
    expect(through(json, Message)).toBe(json);
  });

  it("go by a mix-in's type info in place of the class's", () => {
    const Animal = base(JsonSubTypes(() => ({ dog: Dog })));
    class Dog extends Animal {}
    const other = mapper.with({ mixIns: [mixIn(Animal, { class: JsonTypeInfo({ property: 'is' }) })] });
    expect(other.toPlain(new Dog({ name: 'Rex' }))).toEqual({ is: 'dog', name: 'Rex' });
  });

  it('are picked by a resolver', () => {
    class Reply extends model(
      { ok: t.boolean },
      JsonTypeResolver((input) => (input.ok ? Reply : Failure)),
    ) {}
    class Failure extends extend(Reply, { why: t.string }) {}
    expect(mapper.readValue('{"ok":false,"why":"gone"}', Reply)).toBeInstanceOf(Failure);
  });

  it('may share a base that a constant holds', () => {
    const Animal = model(
      { name: t.string },
      JsonTypeInfo({ property: 'kind' }),
      JsonSubTypes(() => ({ dog: Dog, cat: Cat })),
    );
    class Dog extends Animal {}
    class Cat extends extend(Animal, {}) {}
    const json = `[${DOG},{"kind":"cat","name":"Tom"}]`;
    expect(mapper.readValue(json, t.array(Animal)).map((each) => each.constructor)).toEqual([Dog, Cat]);
    expect(through(json, t.array(Animal))).toBe(json);
  });
});

describe('inheritance', () => {
  it('goes from a model to a decorated class', () => {
    class Entity extends model({ id: t.int }) {}
    class Post extends Entity {
      @JsonProperty(String) title = 'new';
    }
    expect(mapper.writeValueAsString(new Post({ id: 1 }))).toBe('{"id":1,"title":"new"}');
  });

  it('goes from a decorated class to a model', () => {
    class Entity {
      @JsonProperty(t.int) id = 0;
      save() {}
    }
    class Post extends extend(Entity, { title: t.string }) {}
    expect({ ...new Post({ id: 1, title: 'a', save: 1, other: 1 }) }).toEqual({ id: 1, title: 'a' });
    expect(through('{"title":"a"}', Post)).toBe('{"id":0,"title":"a"}');
  });

  it("keeps a parent's creator, whose arguments come before the members", () => {
    @JsonCreator(['data'])
    class Event {
      @JsonProperty(t.any) data;
      constructor(data) {
        this.data = data;
      }
    }
    class Signed extends extend(Event, { by: field(t.string, { access: 'read-only', default: 'us' }) }) {}
    expect({ ...new Signed(1, { by: 'me' }) }).toEqual({ data: 1, by: 'me' });
    expect({ ...mapper.readValue('{"data":{"by":"them"}}', Signed) }).toEqual({ data: { by: 'them' }, by: 'us' });
  });

  it("gives a member that is declared again its new default or none, and the parent's decorators", () => {
    class User extends model({ a: field(t.int, { default: 1, name: 'A' }), b: field(t.int, { default: 1 }) }) {}
    class Admin extends extend(User, { a: field(t.int, { default: 2 }), b: t.int }) {}
    expect(mapper.toPlain(new Admin({ b: 3 }))).toEqual({ A: 2, b: 3 });
    expect(through('{"b":3}', Admin)).toBe('{"A":2,"b":3}');
    expect(() => mapper.readValue('{}', Admin)).toThrow(/\/b.*missing/);
  });
});
