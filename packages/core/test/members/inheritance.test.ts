import { JsonAlias, JsonProperty, t } from '@mapwright/annotations';
import { MapperError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

abstract class Entity {
  @JsonProperty('_id', { type: t.int }) @JsonAlias('key') id = 1;
}
class Person extends Entity {
  @JsonProperty(String) name = 'a';
}
class Employee extends Person {
  @JsonProperty(t.int) salary = 5;
}

describe('a subclass', () => {
  it("binds its parents' members and its own", () => {
    const employee = mapper.readValue('{"key":2,"name":"b","salary":3}', Employee);
    expect(employee).toBeInstanceOf(Employee);
    expect(mapper.writeValueAsString(employee)).toBe('{"_id":2,"name":"b","salary":3}');
  });

  it("overrides what it says of a member and keeps the rest, leaving its parent's as it was", () => {
    class Document extends Entity {
      @JsonProperty(String) id = 'x';
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"key":"y"}', Document))).toBe('{"_id":"y"}');
    expect(mapper.writeValueAsString(new Person())).toBe('{"_id":1,"name":"a"}');
  });

  it("with no decorators, binds only its parent's members", () => {
    class Cached extends Person {
      cache = 'secret';
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"cache":"x"}', Cached))).toBe('{"_id":1,"name":"a"}');
  });

  it('is asked for an accessor that it overrides', () => {
    class Shape {
      @JsonProperty(t.int)
      get corners() {
        return 0;
      }
    }
    class Square extends Shape {
      get corners() {
        return 4;
      }
    }
    expect(mapper.writeValueAsString([new Shape(), new Square()], { type: t.array(Shape) })).toBe(
      '[{"corners":0},{"corners":4}]',
    );
  });

  it('may come from a function', () => {
    const Stamped = (Parent) => {
      class WithStamp extends Parent {
        @JsonProperty(t.int) stamp = 0;
      }
      return WithStamp;
    };
    expect(mapper.writeValueAsString(new (Stamped(Person))())).toBe('{"_id":1,"name":"a","stamp":0}');
  });

  it('is written as itself in a property, but as the type that a call declares', () => {
    class Team {
      @JsonProperty(Person) lead = new Employee();
    }
    expect(mapper.writeValueAsString(new Team())).toBe('{"lead":{"_id":1,"name":"a","salary":5}}');
    expect(mapper.writeValueAsString(new Employee(), { type: Person })).toBe('{"_id":1,"name":"a"}');
  });

  it('is not confused with another class of the same name', () => {
    const make = (type) => {
      class Twin {
        @JsonProperty(type) value;
      }
      return Twin;
    };
    const pair = mapper.readValue('[{"value":1},{"value":1}]', t.tuple(make(t.int), make(t.bigint)));
    expect(pair.map(({ value }) => value)).toEqual([1, 1n]);
  });
});

describe('recursion', () => {
  class Folder {
    @JsonProperty(t.array(() => Folder)) folders = [];
    @JsonProperty(t.optional(() => Link)) link;
  }
  class Link {
    @JsonProperty(Folder) target;
  }

  it('goes through thunks, to the class itself and to one declared later', () => {
    const text = '{"folders":[{"folders":[],"link":{"target":{"folders":[]}}}]}';
    const root = mapper.readValue(text, Folder);
    expect(root.folders[0].link).toBeInstanceOf(Link);
    expect(root.folders[0].link.target).toStrictEqual(new Folder());
    expect(mapper.writeValueAsString(root)).toBe(text);
  });

  it('goes through t.object, and through a thunk that makes a descriptor each time', () => {
    const List = t.object({ head: t.int, tail: () => t.nullable(List) });
    expect(mapper.readValue('{"head":1,"tail":{"head":2}}', List)).toEqual({ head: 1, tail: { head: 2, tail: null } });
  });

  it('writes a shared object twice', () => {
    const shared = new Folder();
    expect(mapper.toPlain([shared, shared])).toEqual([{ folders: [] }, { folders: [] }]);
  });

  it('reports a cycle where it closes', () => {
    const root = new Folder();
    root.folders.push(Object.assign(new Folder(), { link: Object.assign(new Link(), { target: root }) }));
    expect(issuesOf(() => mapper.writeValueAsString(root))).toEqual(['cycle /folders/0/link/target']);
    const list = [];
    list.push({ list });
    expect(issuesOf(() => mapper.toPlain(list))).toEqual(['cycle /0/list']);
    expect(() => mapper.fromPlain(list, t.any)).toThrow(MapperError);
  });
});
