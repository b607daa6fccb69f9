// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { aString, aType, optional, optionsOf } from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { MemberAnnotation } from '../store/decorator.js';
import type { TypeLike } from '../types/type.js';
import { MEMBER, PROPERTY } from './targets.js';

const AFFIXES = optional(optionsOf({ prefix: aString, suffix: aString }));

/** A flat member for a nested value: `@JsonPath('address', 'city')` binds `{"address":{"city":…}}`. */
export function JsonPath(...keys: string[]): MemberAnnotation {
  checkArguments('@JsonPath', "'address', 'city'", arguments, [], aString);
  return createDecorator('JsonPath', PROPERTY, { path: keys });
}

/** Puts the properties of the member's object among its owner's: `@JsonUnwrapped({ prefix: 'ship_' })`. */
export function JsonUnwrapped(options: { readonly prefix?: string; readonly suffix?: string } = {}): MemberAnnotation {
  checkArguments('@JsonUnwrapped', "{ prefix: 'ship_' }", arguments, [AFFIXES]);
  return createDecorator('JsonUnwrapped', PROPERTY, { unwrapped: options ?? {} });
}

/** Writes the object as this one member. `false`, in a subclass or a mix-in, switches that off. */
export function JsonValue(type?: TypeLike | boolean): MemberAnnotation {
  checkArguments('@JsonValue', 't.string', arguments, [aType]);
  return createDecorator('JsonValue', MEMBER, typeof type === 'boolean' ? { value: type } : { value: true, type });
}

/** Writes the entries of a `Map` or record, from a field or a method, as more properties. */
export function JsonAnyGetter(): MemberAnnotation {
  checkArguments('@JsonAnyGetter', '', arguments, []);
  return createDecorator('JsonAnyGetter', MEMBER, { anyGetter: true });
}

/** Gives unknown properties to a `Map` or record field, or to a method that takes a name and a value. */
export function JsonAnySetter(valueType?: TypeLike): MemberAnnotation {
  checkArguments('@JsonAnySetter', 't.string', arguments, [aType]);
  return createDecorator('JsonAnySetter', PROPERTY, { anySetter: { type: valueType } });
}
