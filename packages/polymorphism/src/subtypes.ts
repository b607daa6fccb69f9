import type { Class } from '@mapwright/annotations';
import { createModule, type Module } from '@mapwright/core';
import type { SubtypeRules } from './hierarchy/listings.js';
import type { SubTypes } from './type-info.js';

/**
 * A module that adds subtypes to a class with `@JsonTypeInfo`, for the mappers that have it.
 *
 * @example
 * new ObjectMapper({ modules: [subtypes(Animal, { parrot: Parrot })] });
 */
export function subtypes(base: Class, subTypes: SubTypes): Module {
  const rules: SubtypeRules = { subtypesOf: base, subtypes: subTypes };
  return createModule({ rules: [rules] });
}
