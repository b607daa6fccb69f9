import { annotate, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';

export const make = (type, fields = {}) => Object.assign(new type(), fields);

/** A class with one property, `pet`. */
export const holding = (type, ...decorators) =>
  annotate(class Owner {}, { properties: { pet: [JsonProperty(type), ...decorators] } });

/** A fresh hierarchy, with `info` and any more decorators on its base. */
export function zoo(info = {}, ...decorators) {
  abstract class Animal {
    @JsonProperty(String) name;
  }
  class Dog extends Animal {
    @JsonProperty(t.int) tricks;
  }
  class Cat extends Animal {
    @JsonProperty(t.int) lives;
  }
  annotate(Animal, {
    class: [...decorators, JsonTypeInfo({ property: 'kind', ...info }), JsonSubTypes({ dog: Dog, cat: Cat })],
  });
  const [rex, tom] = [make(Dog, { name: 'Rex', tricks: 3 }), make(Cat, { name: 'Tom', lives: 9 })];
  return { Animal, Dog, Cat, rex, tom };
}

export const REX = { name: 'Rex', tricks: 3 };
export const TOM = { name: 'Tom', lives: 9 };

const inside = (kind, body) => ({ kind, ...body });

function style(name, info, alone, owned = (id, body) => ({ pet: alone(id, body) })) {
  return { name, info, alone, owned };
}

/** Each placement, with how it spells a value alone and as the property `pet`. */
export const PLACEMENTS = [
  style('property', { include: 'property' }, inside),
  style('existing-property', { include: 'existing-property' }, inside),
  style('wrapper-object', { include: 'wrapper-object' }, (id, body) => ({ [id]: body })),
  style('wrapper-array', { include: 'wrapper-array' }, (id, body) => [id, body]),
  style('external-property', { include: 'external-property' }, inside, (kind, pet) => ({ pet, kind })),
];

export const STYLES = [...PLACEMENTS, style('deduction', { use: 'deduction' }, (_id, body) => body)];

/** Each of `styles` under both drivers. */
export const underBothDrivers = (styles) =>
  styles.flatMap((each) =>
    ['auto', 'off'].map((codegen) => ({ ...each, codegen, mapper: new ObjectMapper({ codegen }) })),
  );
