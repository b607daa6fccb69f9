import { JsonProperty, t } from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver, oneOf } from '@mapwright/polymorphism';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

@JsonTypeInfo()
@JsonSubTypes(() => ({ dog: Dog }))
abstract class Animal {}

class Dog extends Animal {
  @JsonProperty(t.int) tricks;
}

@JsonTypeName('cat', 'kitten')
class Cat extends Animal {
  @JsonProperty(t.array(String)) toys;
}

const dog = make(Dog, { tricks: 2 });
const cat = make(Cat, { toys: ['ball'] });
const Home = t.object({ pets: t.array(Animal) });

function ownerWith(info) {
  class Owner {
    @JsonProperty(Animal) @JsonTypeInfo(info) pet;
  }
  return Owner;
}

export function polymorphism({ expectBothWays, mapper, read, write }: Calls): void {
  it('puts the id among the properties', () => {
    const pets = [
      { '@type': 'dog', tricks: 2 },
      { '@type': 'cat', toys: ['ball'] },
    ];
    expectBothWays({ pets: [dog, cat] }, { pets }, { type: Home });
    expectBothWays(dog, pets[0], { type: Animal });
  });

  it('reads an alias of an id', () => {
    expect(read({ '@type': 'kitten', toys: ['ball'] }, Animal)).toStrictEqual(cat);
  });

  it.each([
    ['wrapper-object', { pet: { dog: { tricks: 2 } } }],
    ['wrapper-array', { pet: ['dog', { tricks: 2 }] }],
    ['external-property', { pet: { tricks: 2 }, kind: 'dog' }],
  ])('puts the id in a %s', (include, document) => {
    expectBothWays(make(ownerWith({ include, property: 'kind' }), { pet: dog }), document);
  });

  it('deduces the subtype from its properties', () => {
    expectBothWays(make(ownerWith({ use: 'deduction' }), { pet: cat }), { pet: { toys: ['ball'] } });
  });

  it('falls back on defaultImpl', () => {
    const Owner = ownerWith({ defaultImpl: Dog });
    expect(read({ pet: { tricks: 2 } }, Owner).pet).toStrictEqual(dog);
    expect(read({ pet: { '@type': 'wolf', tricks: 2 } }, Owner).pet).toStrictEqual(dog);
  });

  it('asks a resolver', () => {
    class Owner {
      @JsonProperty(Animal) @JsonTypeResolver((input) => ('toys' in input ? Cat : Dog)) pet;
    }
    expect(read({ pet: { toys: ['ball'] } }, Owner).pet).toStrictEqual(cat);
  });

  it('reads back types with no common base, scalars and lists among them', () => {
    const type = t.object({
      all: t.array(oneOf({ n: t.int, s: String, l: t.array(t.int), o: t.object({ a: t.int }) })),
    });
    const value = { all: [1, '1', [1], { a: 1 }] };
    expect(mapper().readValue(write(value, { type }), type)).toEqual(value);
  });

  it('refuses an id that is missing or not in the table', () => {
    const pets = [{ tricks: 2 }, { '@type': 'Dog' }, { '@type': 'constructor' }];
    expect(issuesOf(() => read({ pets }, Home))).toEqual([
      expect.stringMatching(/^missing \/pets\/0\/@?type$/),
      expect.stringMatching(/^unknown-type \/pets\/1\/@?type$/),
      expect.stringMatching(/^unknown-type \/pets\/2\/@?type$/),
    ]);
  });
}
