import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver, oneOf, subtypes } from '@mapwright/polymorphism';
import { expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';
import { zoo } from './zoo.ts';

const { Animal, Dog } = zoo();

it.each([
  [() => JsonTypeInfo({ proprety: 'kind' }), '@JsonTypeInfo has no option "proprety"; did you mean "property"?'],
  [() => JsonTypeInfo({ defaultimpl: Dog }), 'did you mean "defaultImpl"?'],
  [() => JsonTypeInfo('kind'), '@JsonTypeInfo takes its options as an object'],
  [() => oneOf({ dog: Dog }, { inclde: 'wrapper-array' }), 'oneOf has no option "inclde"; did you mean "include"?'],
  [() => oneOf(Dog, Animal), 'oneOf takes the subtypes by their ids'],
  [() => subtypes({ dog: Dog }), 'subtypes takes the base class first'],
  [() => subtypes(Animal, Dog), 'subtypes takes the subtypes by their ids'],
  [() => subtypes(Animal, [Dog], { property: 'kind' }), 'subtypes takes no options; give "property" to @JsonTypeInfo'],
  [() => JsonSubTypes([Dog], { visble: true }), 'did you mean "visible"?'],
  [() => JsonSubTypes(new Map([['dog', Dog]])), '@JsonSubTypes takes the subtypes by their ids'],
  [() => JsonTypeName({ value: 'dog' }), '@JsonTypeName takes strings, finite numbers or booleans'],
  [() => JsonTypeName('dog', ['hound']), '@JsonTypeName takes strings, finite numbers or booleans'],
  [() => JsonTypeResolver({ resolve: () => Dog }), '@JsonTypeResolver takes a function'],
])('an argument that the compiler would have refused is a TypeError (%#)', (call, message) => {
  expect(failureOf(TypeError, call).message).toContain(message);
});
