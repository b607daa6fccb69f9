import { JsonGetter, JsonProperty, JsonPropertyOrder, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();
const keysOf = (value, options) =>
  [...mapper.writeValueAsString(value, options).matchAll(/"(\w+)":/g)].map(([, key]) => key);

describe('the order of properties', () => {
  it('is base class first, fields as declared, then accessors and methods as declared', () => {
    class Parent {
      @JsonProperty(t.int)
      get z() {
        return 0;
      }
      @JsonProperty(t.int) y = 0;
    }
    class Child extends Parent {
      @JsonGetter()
      d() {
        return 0;
      }
      @JsonProperty(t.int) x = 0;
      @JsonProperty(t.int) accessor c = 0;
      @JsonProperty(t.int) a = 0;
    }
    expect(keysOf(new Child())).toEqual(['y', 'z', 'x', 'a', 'd', 'c']);
  });

  it('keeps the place of a member that a subclass declares again', () => {
    class Parent {
      @JsonProperty(t.int) a = 0;
      @JsonProperty(t.int) b = 0;
    }
    class Child extends Parent {
      @JsonProperty(t.int) c = 0;
      @JsonProperty(t.number) a = 0.5;
    }
    expect(keysOf(new Child())).toEqual(['a', 'b', 'c']);
  });

  it('holds for names that are integers, and whatever the order of the input', () => {
    class Row {
      @JsonProperty('b', { type: t.int }) first;
      @JsonProperty('10', { type: t.int }) second;
      @JsonProperty('2', { type: t.int }) third;
    }
    expect(keysOf(mapper.readValue('{"2":0,"10":0,"b":0}', Row))).toEqual(['b', '10', '2']);
  });
});

describe('@JsonPropertyOrder and sortProperties', () => {
  class Letters {
    @JsonProperty(t.int) d = 0;
    @JsonProperty('c', { type: t.int }) a = 0;
    @JsonProperty(t.int) e = 0;
    @JsonProperty('b', { type: t.int }) z = 0;
  }
  const ordered = (...args) => {
    @JsonPropertyOrder(...args)
    class Ordered extends Letters {}
    return new Ordered();
  };

  it('put the listed member or wire names first, and pass over names that are neither', () => {
    expect(keysOf(ordered(['z', 'nothing', 'c']))).toEqual(['b', 'c', 'd', 'e']);
    expect(keysOf(ordered(['e']))).toEqual(['e', 'd', 'c', 'b']);
  });

  it('sort the rest by wire name', () => {
    expect(keysOf(ordered(['e'], { alphabetic: true }))).toEqual(['e', 'b', 'c', 'd']);
    expect(keysOf(ordered(['e']), { sortProperties: true })).toEqual(['e', 'b', 'c', 'd']);
    expect(keysOf(new Letters(), { sortProperties: true })).toEqual(['b', 'c', 'd', 'e']);
  });

  it('sort plain objects at every depth, by code unit', () => {
    expect(keysOf({ b: { y: 0, x: 0 }, a: 0, B: 0 }, { sortProperties: true })).toEqual(['B', 'a', 'b', 'x', 'y']);
  });
});
