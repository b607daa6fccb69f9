import { JsonBuilder, JsonCreator, JsonFormat, JsonProperty, JsonValue, mixIn, t } from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS, REX, STYLES, TOM, underBothDrivers, zoo } from './zoo.ts';

describe.each(underBothDrivers(STYLES))('$name, with codegen $codegen, binds', ({ info, alone, owned, mapper }) => {
  const { Animal, Dog, rex, tom } = zoo(info);
  const [dog, cat] = [alone('dog', REX), alone('cat', TOM)];

  it('at the root, declared as the base, as the subtype or not at all', () => {
    expectRoundTrip(mapper, Animal, rex, dog);
    expectRoundTrip(mapper, Dog, rex, dog);
    expect(mapper.toPlain(tom)).toEqual(cat);
    expect(mapper.toPlain({ pets: [rex, tom] })).toEqual({ pets: [dog, cat] });
  });

  it('in a property, which may be null or missing', () => {
    const Owner = holding(t.optional(t.nullable(Animal)));
    expectRoundTrip(mapper, Owner, make(Owner, { pet: tom }), owned('cat', TOM));
    expectRoundTrip(mapper, Owner, make(Owner, { pet: null }), { pet: null });
    expectRoundTrip(mapper, Owner, make(Owner), {});
    expectRoundTrip(mapper, t.object({ pet: Animal }), { pet: rex }, owned('dog', REX));
  });

  it('in lists, maps and unions', () => {
    expectRoundTrip(mapper, t.array(t.nullable(Animal)), [rex, null, tom], [dog, null, cat]);
    expectRoundTrip(mapper, t.set(Animal), new Set([tom]), [cat]);
    expectRoundTrip(mapper, t.map(t.int, t.array(Animal)), new Map([[1, [rex]]]), { 1: [dog] });
    expectRoundTrip(mapper, t.record(Animal), { a: tom }, { a: cat });
    expectRoundTrip(mapper, t.tuple(Dog, Animal), [rex, tom], [dog, cat]);
    expectRoundTrip(mapper, t.array(t.union(String, Animal)), ['none', rex], ['none', dog]);
    expectRoundTrip(mapper, t.embedded(Animal), rex, JSON.stringify(dog));
  });

  it('as the argument of a generic class', () => {
    const Box = holding(t.param(0));
    expectRoundTrip(mapper, t.generic(Box, Animal), make(Box, { pet: rex }), owned('dog', REX));
  });

  it('a generic hierarchy, whose subtypes get the arguments', () => {
    @JsonTypeInfo({ property: 'kind', ...info })
    @JsonSubTypes(() => ({ failed: Failed, done: Done }))
    abstract class Result {}
    class Done extends Result {
      @JsonProperty(t.param(0)) value;
    }
    class Failed extends Result {
      @JsonProperty(t.param(1)) error;
    }
    const results = [make(Done, { value: new Date(0) }), make(Failed, { error: [rex] })];
    const written = [alone('done', { value: new Date(0).toISOString() }), alone('failed', { error: [dog] })];
    expectRoundTrip(mapper, t.array(t.generic(Result, Date, t.array(Animal))), results, written);
  });

  it("as a creator's argument and a builder's", () => {
    @JsonCreator(['pet'])
    class Kennel {
      @JsonProperty(Animal) pet;
      constructor(pet) {
        this.pet = pet;
        Object.freeze(this);
      }
    }
    @JsonBuilder({ builder: () => new KennelBuilder() })
    class Built {
      @JsonProperty(Animal) pet;
    }
    class KennelBuilder {
      pet(pet) {
        this.held = pet;
      }
      build() {
        return make(Built, { pet: this.held });
      }
    }
    expectRoundTrip(mapper, Kennel, new Kennel(rex), owned('dog', REX));
    expectRoundTrip(mapper, Built, make(Built, { pet: tom }), owned('cat', TOM));
  });

  it('subtypes that a creator or a builder makes', () => {
    const { Animal } = zoo(info);
    @JsonTypeName('fish')
    @JsonCreator(['name', 'fins'])
    class Fish extends Animal {
      @JsonProperty(t.int) fins;
      constructor(name, fins) {
        super();
        Object.freeze(Object.assign(this, { name, fins }));
      }
    }
    @JsonTypeName('bird')
    @JsonBuilder({ builder: () => new BirdBuilder(), prefix: 'with' })
    class Bird extends Animal {
      @JsonProperty(t.int) span;
    }
    class BirdBuilder {
      parts = {};
      withName(name) {
        this.parts.name = name;
      }
      withSpan(span) {
        this.parts.span = span;
      }
      build() {
        return make(Bird, this.parts);
      }
    }
    const [fish, bird] = [
      { name: 'Nemo', fins: 5 },
      { name: 'Tweety', span: 12 },
    ];
    const animals = [new Fish('Nemo', 5), make(Bird, bird)];
    expectRoundTrip(mapper, t.array(Animal), animals, [alone('fish', fish), alone('bird', bird)]);
  });

  it('undecorated classes, through mix-ins that only one mapper has', () => {
    class Shape {}
    class Circle extends Shape {
      radius = 1;
    }
    class Square extends Shape {
      side = 2;
    }
    @JsonTypeInfo({ property: 'kind', ...info })
    @JsonSubTypes({ circle: Circle })
    class ShapeMixIn {}
    const mixIns = [mixIn(Shape, ShapeMixIn), mixIn(Square, { class: JsonTypeName('square') })];
    const written = [alone('circle', { radius: 1 }), alone('square', { side: 2 })];
    expectRoundTrip(mapper.with({ mixIns }), t.array(Shape), [new Circle(), new Square()], written);
    expect(mapper.toPlain(new Circle())).toEqual({ radius: 1 });
  });

  it('a subtype that holds its own base', () => {
    const { Animal, rex } = zoo(info);
    @JsonTypeName('flea')
    class Flea extends Animal {
      @JsonProperty(Animal) pet;
    }
    const flea = (pet) => make(Flea, { name: 'F', pet });
    const body = (id, inner) => ({ name: 'F', ...owned(id, inner) });
    const Owner = holding(Animal);
    expectRoundTrip(
      mapper,
      Owner,
      make(Owner, { pet: flea(flea(rex)) }),
      owned('flea', body('flea', body('dog', REX))),
    );
  });

  it("by a property's own type info, in place of the class's", () => {
    const { Animal, rex } = zoo({ property: 'species' });
    const Owner = holding(Animal, JsonTypeInfo({ property: 'kind', ...info }));
    const Pack = holding(t.array(Animal), JsonTypeInfo({ property: 'kind', ...info }));
    expectRoundTrip(mapper, Owner, make(Owner, { pet: rex }), owned('dog', REX));
    expectRoundTrip(mapper, Pack, make(Pack, { pet: [rex] }), { pet: [dog] });
  });

  it('with an indent and a root name', () => {
    const options = { indent: 2, wrapRoot: true };
    const text = mapper.writeValueAsString(rex, { type: Animal, ...options });
    expect(text).toBe(JSON.stringify({ Animal: dog }, null, 2));
    expect(mapper.readValue(text, Animal, options)).toStrictEqual(rex);
  });

  it('through convertValue', () => {
    const copies = mapper.convertValue([rex, tom], t.array(Animal));
    expect(copies).toStrictEqual([rex, tom]);
    expect(copies[0]).not.toBe(rex);
  });

  it('every digit of a number', () => {
    const { Animal } = zoo(info);
    @JsonTypeName('whale')
    class Whale extends Animal {
      @JsonProperty(t.bigint) cells;
      @JsonProperty(t.decimal) tons;
    }
    const text = JSON.stringify(alone('whale', { name: 'W', cells: 1, tons: 2 }))
      .replace('1', '9007199254740993')
      .replace(':2', ':5.10');
    const whale = mapper.readValue(text, Animal);
    expect(whale).toStrictEqual(make(Whale, { name: 'W', cells: 9007199254740993n, tons: '5.10' }));
    expect(mapper.writeValueAsString(whale)).toBe(text);
  });
});

describe.each(underBothDrivers(PLACEMENTS))('$name, with codegen $codegen', ({ name, info, owned, mapper }) => {
  const withoutRoom = ['property', 'existing-property'].includes(name) ? (id, body) => ({ pet: [id, body] }) : owned;

  it('wraps a subtype that is no object on the wire', () => {
    const { Animal } = zoo(info);
    @JsonTypeName('tag')
    class Tagged extends Animal {
      @JsonValue(String) tag;
    }
    @JsonTypeName('row')
    @JsonFormat({ shape: 'array' })
    class Row extends Animal {}
    const Owner = holding(Animal);
    expectRoundTrip(mapper, Owner, make(Owner, { pet: make(Tagged, { tag: 'x' }) }), withoutRoom('tag', 'x'));
    expectRoundTrip(mapper, Owner, make(Owner, { pet: make(Row, { name: 'R' }) }), withoutRoom('row', ['R']));
  });

  it("does not apply a property's type info again to what a subtype delegates to", () => {
    class Label {
      @JsonProperty(String) text;
    }
    class Item {}
    class Labelled extends Item {
      @JsonValue(Label) label;
    }
    const Owner = holding(Item, JsonTypeInfo({ property: 'kind', ...info }), JsonSubTypes({ labelled: Labelled }));
    const pet = make(Labelled, { label: make(Label, { text: 'a' }) });
    expectRoundTrip(mapper, Owner, make(Owner, { pet }), owned('labelled', { text: 'a' }));
  });
});
