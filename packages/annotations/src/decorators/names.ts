// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { aFlag, aFunction, aNameList, aString, optional, optionsOf } from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, MemberAnnotation } from '../store/decorator.js';
import type { Naming } from '../store/traits.js';
import { CLASS, PROPERTY } from './targets.js';

const ORDERING = optional(optionsOf({ alphabetic: aFlag }));

/** More names for a property on input: `@JsonAlias('login', 'user')`. */
export function JsonAlias(...names: string[]): MemberAnnotation {
  checkArguments('@JsonAlias', "'a', 'b'", arguments, [], aString);
  return createDecorator('JsonAlias', PROPERTY, { aliases: names });
}

/** A class's own naming strategy, in place of the mapper's: `@JsonNaming(snakeCase)`. */
export function JsonNaming(strategy: Naming): ClassAnnotation {
  checkArguments('@JsonNaming', 'snakeCase', arguments, [aFunction]);
  return createDecorator('JsonNaming', CLASS, { naming: strategy });
}

/** The key that holds the object under the `wrapRoot` option. The default is the class's name. */
export function JsonRootName(name: string): ClassAnnotation {
  checkArguments('@JsonRootName', "'name'", arguments, [aString]);
  return createDecorator('JsonRootName', CLASS, { rootName: name });
}

/** Writes these members or wire names first. The rest follow as declared, or sorted if `alphabetic`. */
export function JsonPropertyOrder(
  names: readonly string[] = [],
  options?: { readonly alphabetic?: boolean },
): ClassAnnotation {
  checkArguments('@JsonPropertyOrder', "['a', 'b'], { alphabetic: true }", arguments, [optional(aNameList), ORDERING]);
  return createDecorator('JsonPropertyOrder', CLASS, { order: { ...options, names: names ?? [] } });
}
