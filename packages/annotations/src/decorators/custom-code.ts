// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { aFunction, aType, optionsOf } from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { Decorator } from '../store/decorator.js';
import type { Deserializer, Serializer } from '../store/traits.js';
import type { TypeLike } from '../types/type.js';
import { CLASS_OR_PROPERTY } from './targets.js';

const CUSTOM = optionsOf({ using: aFunction, as: aType });

/**
 * Writes a class or a property `using` a function, or `as` another type.
 *
 * @example
 * @JsonSerialize({ using: (card: string) => card.slice(-4) })
 */
export function JsonSerialize(options: { readonly using?: Serializer; readonly as?: TypeLike }): Decorator {
  checkArguments('@JsonSerialize', '{ using: (value) => … }', arguments, [CUSTOM]);
  return createDecorator('JsonSerialize', CLASS_OR_PROPERTY, { serialize: options });
}

/**
 * Reads a class or a property `using` a function, or `as` another type.
 *
 * @example
 * @JsonDeserialize({ using: (input, context) => context.read('radius' in input ? Circle : Square) })
 */
export function JsonDeserialize(options: { readonly using?: Deserializer; readonly as?: TypeLike }): Decorator {
  checkArguments('@JsonDeserialize', '{ using: (input) => … }', arguments, [CUSTOM]);
  return createDecorator('JsonDeserialize', CLASS_OR_PROPERTY, { deserialize: options });
}
