import {
  type ClassAnnotation,
  checkOptions,
  compose,
  createDecorator,
  type Decorator,
  type Target,
} from '@mapwright/annotations';
import { checkName, checkNoOptions, checkSubTypes } from './decorator-arguments.js';
import { createFactory } from './factory.js';
import { register } from './hierarchy/registry.js';
import { type PolymorphicTraits, PROPAGATING_FACTORY } from './traits.js';
import { INFO_OPTIONS, type SubTypes, type TypeInfo, type TypeResolver } from './type-info.js';

const ANYWHERE: readonly Target[] = ['class', 'member', 'parameter'];

function decorator(name: string, allowed: readonly Target[], traits: PolymorphicTraits): Decorator {
  return createDecorator(name, allowed, { ...traits });
}

/**
 * Says how the subtypes of a base class, or of a property's type, are told apart.
 *
 * @example
 * @JsonTypeInfo({ property: 'kind' })
 * @JsonSubTypes(() => ({ dog: Dog, cat: Cat }))
 * abstract class Animal {}
 */
export function JsonTypeInfo(info: TypeInfo = {}): Decorator {
  checkOptions('@JsonTypeInfo', info, INFO_OPTIONS);
  return decorator('JsonTypeInfo', ANYWHERE, { 'polymorphism.info': { info, factory: createFactory() } });
}

/**
 * Lists subtypes by their ids. A class under several ids is written with the first.
 *
 * @example
 * @JsonSubTypes(() => ({ dog: Dog, cat: Cat }))
 */
export function JsonSubTypes(subTypes: (() => SubTypes) | SubTypes): Decorator;
export function JsonSubTypes(subTypes: (() => SubTypes) | SubTypes, options?: unknown): Decorator {
  if (typeof subTypes !== 'function') checkSubTypes('@JsonSubTypes', subTypes);
  checkNoOptions('@JsonSubTypes', options);
  const list = typeof subTypes === 'function' ? subTypes : () => subTypes;
  return decorator('JsonSubTypes', ANYWHERE, { 'polymorphism.subTypes': { list, factory: PROPAGATING_FACTORY } });
}

/**
 * Gives a subclass its id, and more ids for input. Its base knows it once it is loaded, and need not import it.
 * An id that is a number or a boolean is written as one.
 *
 * @example
 * @JsonTypeName('dog', 'hound')
 * class Dog extends Animal {}
 */
export function JsonTypeName(
  name: string | number | boolean,
  ...aliases: (string | number | boolean)[]
): ClassAnnotation {
  for (const id of [name, ...aliases]) checkName(id);
  return compose(decorator('JsonTypeName', ['class'], { 'polymorphism.names': [name, ...aliases] }), register);
}

/**
 * Picks the subtype by looking at the input. Where it returns `undefined`, `@JsonTypeInfo` decides.
 *
 * @example
 * @JsonTypeResolver((input) => ('radius' in input ? Circle : Square))
 */
export function JsonTypeResolver(resolve: TypeResolver): Decorator;
export function JsonTypeResolver(resolve: TypeResolver, options?: unknown): Decorator {
  if (typeof resolve !== 'function') {
    throw new TypeError('@JsonTypeResolver takes a function, as in @JsonTypeResolver((input) => TheClass)');
  }
  checkNoOptions('@JsonTypeResolver', options);
  return decorator('JsonTypeResolver', ANYWHERE, { 'polymorphism.resolver': { resolve, factory: createFactory() } });
}
