import { annotate, JsonAlias, JsonPath, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { make, REX, TOM, zoo } from './zoo.ts';

const mapper = new ObjectMapper();
const deduction = { use: 'deduction' };

describe('deduction', () => {
  const { Animal, rex } = zoo(deduction);

  it('passes over a key that no subtype has', () => {
    expect(mapper.readValue('{"__proto__":1,"constructor":2,"name":"Rex","tricks":3}', Animal)).toStrictEqual(rex);
  });

  it('goes by wire names, in any case under caseInsensitive', () => {
    const input = { NAME: 'Rex', TRICKS: 3 };
    expect(mapper.fromPlain(input, Animal, { caseInsensitive: true })).toStrictEqual(rex);
    expect(mapper.fromPlain(input, Animal, { naming: (name) => name.toUpperCase() })).toStrictEqual(rex);
    expect(issuesOf(() => mapper.fromPlain(input, Animal))).toEqual(['unknown-type']);
  });

  it('knows aliases, paths and unwrapped members', () => {
    const { Animal } = zoo(deduction);
    @JsonTypeName('fish')
    class Fish extends Animal {
      @JsonProperty(t.int) @JsonAlias('flippers') fins;
    }
    @JsonTypeName('bird')
    class Bird extends Animal {
      @JsonProperty(t.int) @JsonPath('wings', 'span') span;
    }
    @JsonTypeName('snail')
    class Snail extends Animal {
      @JsonProperty(t.object({ turns: t.int })) @JsonUnwrapped({ prefix: 'shell_' }) shell;
    }
    const classOf = (fields) => mapper.fromPlain({ name: 'X', ...fields }, Animal).constructor;
    expect([{ flippers: 1 }, { wings: { span: 1 } }, { shell_turns: 1 }].map(classOf)).toEqual([Fish, Bird, Snail]);
  });

  it("picks a parent when its subclass's own properties are absent", () => {
    const { Animal, Dog, rex } = zoo(deduction);
    @JsonTypeName('guide')
    class GuideDog extends Dog {
      @JsonProperty(t.optional(String)) owner;
    }
    const guide = { ...REX, owner: 'Ada' };
    expectRoundTrip(mapper, t.array(Animal), [rex, make(GuideDog, guide)], [REX, guide]);
  });

  it('picks the one subtype that needs nothing more', () => {
    const type = oneOf(
      { card: t.object({ sum: t.int, number: String }), cash: t.object({ sum: t.int, tip: t.optional(t.int) }) },
      deduction,
    );
    expect(mapper.readValue('{"sum":1}', type)).toEqual({ sum: 1 });
  });

  it('reports the faults of the subtype that it has picked', () => {
    expect(issuesOf(() => mapper.fromPlain({ tricks: 'x' }, Animal))).toEqual(['missing /name', 'wrong-type /tricks']);
  });

  it.each([
    [{ name: 'X' }, /its properties fit more than one of "dog", "cat"/],
    [{ ...REX, ...TOM }, /its properties fit none of "dog", "cat"/],
    [[REX], /expected an object, found an array/],
    [null, /expected an object, found null/],
  ])('refuses %j', (input, message) => {
    expect(() => mapper.fromPlain(input, Animal)).toThrow(message);
  });

  it('takes defaultImpl where it cannot decide', () => {
    const { Animal } = zoo({ ...deduction, defaultImpl: () => Stray });
    class Stray extends Animal {}
    for (const input of [{ name: 'X' }, { ...REX, ...TOM }])
      expect(mapper.fromPlain(input, Animal)).toBeInstanceOf(Stray);
  });

  it('writes a subclass that is not listed in full', () => {
    class Fish extends Animal {
      @JsonProperty(t.int) fins = 5;
    }
    expect(mapper.toPlain(make(Fish, { name: 'F' }), { type: Animal })).toEqual({ name: 'F', fins: 5 });
  });

  describe('with subtypes that read the same properties', () => {
    function twins() {
      @JsonTypeInfo(deduction)
      @JsonSubTypes(() => [Celsius, Kelvin])
      class Reading {
        @JsonProperty(t.int) degrees;
      }
      class Celsius extends Reading {}
      class Kelvin extends Reading {}
      return { Reading, Kelvin };
    }

    it('is a mistake', () => {
      expect(mistakesOf(() => mapper.readerFor(twins().Reading))).toEqual([
        "Reading: deduction cannot tell Celsius from Kelvin, since they read the same properties; use: 'name' would",
      ]);
    });

    it('lets a resolver decide', () => {
      const { Reading, Kelvin } = twins();
      annotate(Reading, { class: JsonTypeResolver(({ degrees }) => (degrees > 100 ? Kelvin : undefined)) });
      expect(mapper.fromPlain({ degrees: 300 }, Reading)).toBeInstanceOf(Kelvin);
      expect(issuesOf(() => mapper.fromPlain({ degrees: 3 }, Reading))).toEqual(['unknown-type']);
    });
  });

  it('is a mistake for a type that has no properties to go by', () => {
    expect(
      mistakesOf(() => mapper.readerFor(oneOf({ text: String, point: t.object({ x: t.int }) }, deduction))),
    ).toEqual([expect.stringContaining('those of t.string are not known')]);
  });
});
