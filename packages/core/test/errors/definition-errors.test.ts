import {
  annotate,
  JsonAlias,
  JsonCreator,
  JsonInclude,
  JsonNaming,
  JsonProperty,
  JsonSetter,
  t,
} from '@mapwright/annotations';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const mistakesIn = (type) => mistakesOf(() => mapper.readerFor(type));

describe('a DefinitionError', () => {
  class Broken {
    @JsonProperty() untyped;
    @JsonProperty(Array) vague;
    @JsonProperty(t.array(undefined)) early;
    @JsonProperty(t.param(0)) open;
    @JsonProperty('id', { type: t.int }) first;
    @JsonProperty(t.int) @JsonAlias('id') second;
    @JsonProperty(t.int) @JsonInclude('NON_NULL') misspelt;
    @JsonProperty(t.int) static count;
    @JsonSetter('size')
    resize(_size) {}
  }

  it("lists all of a class's mistakes, each with its fix", () => {
    expect(failureOf(DefinitionError, () => mapper.readValue('{}', Broken)).message).toMatchInlineSnapshot(`
      "8 definition mistakes:
      - Broken: @JsonProperty on count cannot decorate a static member; put it on an instance member or a parameter
      - Broken.untyped: its type is not known; give one, as in @JsonProperty(t.string)
      - Broken.misspelt: @JsonInclude takes 'always' or 'non-null' or 'non-empty' or 'non-default' or a function
      - Broken.resize: its type is not known; give one, as in @JsonSetter('size', t.string)
      - Broken.vague: Array does not say what it holds; use t.array(Item)
      - Broken.early: undefined is not a type; for a class that loads later, write () => TheClass, and give t.array and its like their argument
      - Broken.open: t.param(0) has no argument; read the class as t.generic(TheClass, Argument)
      - Broken.second: the name "id" is taken by Broken.first; rename or ignore one"
    `);
  });

  it('comes before the input is looked at, and on every call', () => {
    expect(mistakesOf(() => mapper.readValue('not JSON', Broken))).toEqual(mistakesIn(Broken));
  });

  it('covers the classes held, and leaves the sound ones usable', () => {
    class Sound {
      @JsonProperty(t.int) id = 1;
    }
    class Inner {
      @JsonProperty(Map) table;
    }
    class Outer {
      @JsonProperty(Sound) sound;
      @JsonProperty(Inner) inner;
      @JsonProperty(Object) extra;
    }
    expect(mistakesIn(Outer)).toMatchInlineSnapshot(`
      [
        "Outer.extra: Object does not say what it holds; use t.object({ … }), t.record(Value) or t.any",
        "Inner.table: Map does not say what it holds; use t.map(Key, Value)",
      ]
    `);
    expect(mapper.readValue('{}', Sound)).toStrictEqual(new Sound());
  });

  it("lists a creator's mistakes", () => {
    @JsonCreator(['id'])
    class Twice {
      @JsonProperty(t.int) id;
      @JsonCreator(['id'])
      static of() {}
    }
    @JsonCreator(['id', 'id', 'nmae'])
    class Slips {
      @JsonProperty(t.int) id;
      @JsonProperty(String) name;
    }
    expect(mistakesIn(Twice)).toContainEqual(expect.stringContaining('more than one creator'));
    expect(mistakesIn(Slips)).toMatchInlineSnapshot(`
      [
        "Slips: the creator takes id twice; list it once",
        "Slips.nmae: it is a creator argument, but no decorated member; its type is not known; give one, as in @JsonProperty(t.string)",
      ]
    `);
  });

  it('is raised for a creator that names no arguments, though its constructor has some', () => {
    @JsonCreator()
    class Point {
      @JsonProperty(t.int) x;
      constructor(x) {
        this.double = x * 2;
      }
    }
    expect(mistakesIn(Point)).toEqual([expect.stringContaining('@JsonCreator([')]);
  });

  it('names a decorator in the wrong place', () => {
    class Misplaced {}
    annotate(Misplaced, {
      class: JsonAlias('a'),
      properties: { name: JsonNaming(String) },
      statics: { absent: JsonCreator([]) },
    });
    expect(mistakesIn(Misplaced)).toMatchInlineSnapshot(`
      [
        "Misplaced: @JsonNaming on name cannot decorate an instance member; put it on a class",
        "Misplaced: @JsonCreator on absent needs a static method of that name",
        "Misplaced: @JsonAlias cannot decorate a class; put it on an instance member or a parameter",
      ]
    `);
  });

  it('says what to use in place of what is no type', () => {
    expect(
      [undefined, 'string', [String], { id: t.int }, t.array, t.generic(t.int)].flatMap(mistakesIn),
    ).toMatchInlineSnapshot(`
      [
        "The type: undefined is not a type; for a class that loads later, write () => TheClass, and give t.array and its like their argument",
        "The type: "string" is not a type; use a descriptor such as t.string",
        "The type: an object is not a type; use t.object({ … }), t.array(Item) or t.enum(E)",
        "The type: an object is not a type; use t.object({ … }), t.array(Item) or t.enum(E)",
        "The type: undefined is not a type; for a class that loads later, write () => TheClass, and give t.array and its like their argument",
        "The type: t.generic needs a class as its first argument",
      ]
    `);
  });

  it('is raised for a class that is undefined when its user loads, as in a circular import', () => {
    class Child {
      @JsonProperty(undefined) parent;
    }
    expect(mistakesIn(Child)).toEqual([expect.stringContaining('Child.parent')]);
  });

  it('passes once a thunk can be resolved', () => {
    const type = t.array(() => Later);
    expect(mistakesIn(type)).toEqual([expect.stringContaining('load the class before')]);
    class Later {}
    expect(mapper.readValue('[{}]', type)).toStrictEqual([new Later()]);
  });

  it('has the exception of a naming strategy as its cause', () => {
    const naming = () => JSON.parse('');
    const error = failureOf(DefinitionError, () => mapper.readerFor(t.object({ a: t.int }), { naming }));
    expect(error.cause).toBeInstanceOf(SyntaxError);
  });

  it('points to @JsonCreator for an undecorated class that cannot be made', () => {
    class Needy {
      constructor(options) {
        this.size = options.size;
      }
    }
    expect(mistakesIn(Needy)).toEqual([expect.stringContaining('@JsonCreator')]);
    expect(mapper.writeValueAsString(new Needy({ size: 1 }))).toBe('{"size":1}');
  });
});
