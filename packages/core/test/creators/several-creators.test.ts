import { JsonBuilder, JsonCreator, JsonIgnore, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper({ unknownProperties: 'fail' });

describe('creators for several kinds of input', () => {
  @JsonCreator(['host', 'port'])
  class Server {
    @JsonProperty(String) host;
    @JsonProperty(t.int) port;
    constructor(host, port) {
      Object.assign(this, { host, port });
    }
    @JsonCreator({ delegate: String }) static parse(text) {
      return new Server(text, 80);
    }
    @JsonCreator({ delegate: t.int }) static local(port) {
      return new Server('localhost', port);
    }
    @JsonCreator({ delegate: t.tuple(String, t.int) }) static of([host, port]) {
      return new Server(host, port);
    }
  }

  it('each take their own', () => {
    const servers = mapper.readValue('["a",8,["b",1],{"host":"c","port":2}]', t.array(Server));
    expect(servers.map(Object.values)).toEqual([
      ['a', 80],
      ['localhost', 8],
      ['b', 1],
      ['c', 2],
    ]);
    expect(mapper.readValue(mapper.writeValueAsString(servers), t.array(Server))).toEqual(servers);
  });

  it('report the issues of the one whose input it is', () => {
    expect(issuesOf(() => mapper.readValue('[{"host":"c"},1.5]', t.array(Server)))).toEqual([
      'missing /0/port',
      'invalid-value /1',
    ]);
  });

  it('include the constructor of a class whose members can be set', () => {
    class Tag {
      @JsonProperty(String) name = '';
      @JsonCreator({ delegate: String }) static named(name) {
        return Object.assign(new Tag(), { name });
      }
    }
    expect(mapper.readValue('["a",{"name":"a"}]', t.array(Tag))).toEqual([Tag.named('a'), Tag.named('a')]);
  });

  it('may not take the same kind', () => {
    class Twice {
      text = '';
      @JsonCreator({ delegate: String }) static a() {}
      @JsonCreator({ delegate: t.date }) static b() {}
    }
    expect(mistakesOf(() => mapper.readerFor(Twice))).toEqual(['Twice: more than one creator takes strings; keep one']);
  });
});

describe('a creator that returns a subclass', () => {
  class Shape {
    @JsonProperty(String) kind;
    @JsonProperty(t.optional(String)) label;
    @JsonCreator(['kind']) static of(kind) {
      return Object.assign(kind === 'circle' ? new Circle() : new Shape(), { kind });
    }
  }
  class Circle extends Shape {
    @JsonProperty(t.bigint) radius;
    @JsonIgnore() label = 'round';
  }

  it("has the subclass's properties bound, and those that it closes left alone", () => {
    const circle = mapper.readValue('{"radius":9007199254740993,"label":"x","kind":"circle"}', Shape);
    expect({ ...circle }).toEqual({ kind: 'circle', label: 'round', radius: 9007199254740993n });
  });

  it('has them checked', () => {
    const text = '[{"kind":"circle"},{"kind":"dot","radius":1}]';
    expect(issuesOf(() => mapper.readValue(text, t.array(Shape)))).toEqual([
      'missing /0/radius',
      'unknown-property /1/radius',
    ]);
  });

  it('may be a builder', () => {
    const builder = () => ({
      kind(_kind) {},
      build: () => new Dog(),
    });
    @JsonBuilder({ builder })
    class Pet {
      @JsonProperty(String) kind = 'dog';
    }
    class Dog extends Pet {
      @JsonProperty(t.int) tricks = 0;
    }
    expect(mapper.readValue('{"kind":"dog","tricks":2}', Pet).tricks).toBe(2);
  });
});
