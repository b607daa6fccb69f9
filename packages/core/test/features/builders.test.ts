import { JsonBuilder, JsonCreator, JsonIgnore, JsonMerge, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

class PizzaBuilder {
  values = { size: 30 };
  withName(name) {
    if (name === '') throw new Error('no name');
    this.values.name = name;
    return this;
  }
  withSize(size) {
    this.values.size = size;
    return this;
  }
  withNote(note) {
    this.values.note = note;
  }
  bake() {
    if (this.values.size > 99) throw new Error('too large');
    return new Pizza(this.values);
  }
}

@JsonBuilder({ builder: () => new PizzaBuilder(), prefix: 'with', build: 'bake' })
class Pizza {
  @JsonProperty('title', { type: String }) name;
  @JsonProperty(t.int) size;
  @JsonProperty(t.optional(String)) note;
  constructor(values) {
    Object.freeze(Object.assign(this, values));
  }
}

const mapper = new ObjectMapper();

describe('@JsonBuilder', () => {
  it("gives each present value to the member's method, on a fresh builder", () => {
    const pizzas = mapper.readValue('[{"title":"a","size":1,"note":"n"},{"title":"b"}]', t.array(Pizza));
    expect(pizzas).toStrictEqual([new Pizza({ name: 'a', size: 1, note: 'n' }), new Pizza({ name: 'b', size: 30 })]);
  });

  it.each([
    ['{}', ['missing /title']],
    ['{"title":1,"size":"x"}', ['wrong-type /title', 'wrong-type /size']],
    // Only a builder that has run shows whether it has a default for the title.
    ['{"size":"x"}', ['wrong-type /size']],
    ['{"title":"a","size":100}', ['exception']],
    ['{"title":""}', ['exception /title']],
  ])('reports the issues of %s', (text, issues) => {
    expect(issuesOf(() => mapper.readValue(text, Pizza)).sort()).toEqual(issues.sort());
  });

  it('follows a builder that returns a new one at each step, into getters', () => {
    const builder = (values) => ({ x: (x) => builder({ ...values, x }), build: () => new Point(values.x) });
    @JsonBuilder({ builder })
    class Point {
      #x;
      constructor(x) {
        this.#x = x;
      }
      @JsonProperty(t.int) get x() {
        return this.#x;
      }
      @JsonProperty(t.int) get double() {
        return this.#x * 2;
      }
    }
    expect(mapper.toPlain(mapper.readValue('{"x":2,"double":9}', Point))).toEqual({ x: 2, double: 4 });
  });

  it("finds an undecorated class's properties in its builder, but not the ignored ones", () => {
    class Plain {}
    class PlainBuilder extends PizzaBuilder {
      withRole(role) {
        this.values.role = role;
      }
      build() {
        return Object.assign(new Plain(), this.values);
      }
    }
    const building = JsonBuilder({ builder: () => new PlainBuilder(), prefix: 'with' });
    const read = (properties) => ({
      ...mapper.readValue('{"name":"a","role":"root"}', Plain, {
        mixIns: [mixIn(Plain, { class: building, properties })],
      }),
    });
    expect(read({})).toEqual({ size: 30, name: 'a', role: 'root' });
    expect(read({ role: JsonIgnore() })).toEqual({ size: 30, name: 'a' });
  });

  it.each([
    ['a method', { properties: { crust: JsonProperty(String) } }, /no method withCrust\(\)/],
    [
      'its last step',
      { class: JsonBuilder({ builder: () => new PizzaBuilder(), prefix: 'with' }) },
      /no method build\(\)/,
    ],
    ['to be the only way', { class: JsonCreator(['name']) }, /both a creator and a builder/],
    ['a value to merge into', { properties: { note: JsonMerge() } }, /@JsonMerge/],
  ])('is a mistake when it lacks %s', (_name, spec, reason) => {
    expect(mistakesOf(() => mapper.readerFor(Pizza, { mixIns: [mixIn(Pizza, spec)] })).join()).toMatch(reason);
  });
});
