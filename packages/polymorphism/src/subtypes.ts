import type { Class } from '@mapwright/annotations';
import { createModule, type Module } from '@mapwright/core';
import { checkNoOptions, checkSubTypes } from './decorator-arguments.js';
import type { SubtypeRules } from './hierarchy/named-types.js';
import type { SubTypes } from './type-info.js';

/**
 * A module that adds subtypes to a class with `@JsonTypeInfo`, for the mappers that have it.
 *
 * @example
 * new ObjectMapper({ modules: [subtypes(Animal, { parrot: Parrot })] });
 */
export function subtypes(base: Class, subTypes: SubTypes): Module;
export function subtypes(base: Class, subTypes: SubTypes, options?: unknown): Module {
  if (typeof base !== 'function') {
    throw new TypeError('subtypes takes the base class first, as in subtypes(Animal, { dog: Dog })');
  }
  checkSubTypes('subtypes', subTypes);
  checkNoOptions('subtypes', options);
  const rules: SubtypeRules = { subtypesOf: base, subtypes: subTypes };
  return createModule({ rules: [rules] });
}
