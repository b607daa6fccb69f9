import { type ClassAnnotation, compose, createDecorator, type Decorator, type Target } from '@mapwright/annotations';
import { createFactory } from './factory.js';
import { register } from './hierarchy/registry.js';
import { CARRIER, type PolymorphicTraits } from './traits.js';
import type { SubTypes, TypeInfo, TypeResolver } from './type-info.js';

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
  return decorator('JsonTypeInfo', ANYWHERE, { 'polymorphism.info': { info, factory: createFactory() } });
}

/**
 * Lists subtypes by their ids. A class under several ids is written with the first.
 *
 * @example
 * @JsonSubTypes(() => ({ dog: Dog, cat: Cat }))
 */
export function JsonSubTypes(subTypes: (() => SubTypes) | SubTypes): Decorator {
  const list = typeof subTypes === 'function' ? subTypes : () => subTypes;
  return decorator('JsonSubTypes', ANYWHERE, { 'polymorphism.subTypes': { list, factory: CARRIER } });
}

/**
 * Gives a subclass its id, and more ids for input. Its base knows it once it is loaded, and need not import it.
 *
 * @example
 * @JsonTypeName('dog', 'hound')
 * class Dog extends Animal {}
 */
export function JsonTypeName(name: string, ...aliases: string[]): ClassAnnotation {
  return compose(decorator('JsonTypeName', ['class'], { 'polymorphism.names': [name, ...aliases] }), register);
}

/**
 * Picks the subtype by looking at the input. Where it returns `undefined`, `@JsonTypeInfo` decides.
 *
 * @example
 * @JsonTypeResolver((input) => ('radius' in input ? Circle : Square))
 */
export function JsonTypeResolver(resolve: TypeResolver): Decorator {
  return decorator('JsonTypeResolver', ANYWHERE, { 'polymorphism.resolver': { resolve, factory: createFactory() } });
}
