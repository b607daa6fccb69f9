// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { aFlag, aString, oneOf, optional, optionsOf } from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, MemberAnnotation } from '../store/decorator.js';
import type { IdentityOptions } from '../store/traits.js';
import { CLASS, MEMBER, PROPERTY } from './targets.js';

const IDENTITY = optionsOf({ property: aString, generator: oneOf('property', 'sequence', 'uuid') });

/**
 * Writes an object in full once and as its id after that, so that cycles and shared objects survive.
 *
 * @example
 * @JsonIdentityInfo({ generator: 'property', property: 'id' })
 */
export function JsonIdentityInfo(options: IdentityOptions = {}): ClassAnnotation {
  checkArguments('@JsonIdentityInfo', "{ generator: 'property', property: 'id' }", arguments, [optional(IDENTITY)]);
  return createDecorator('JsonIdentityInfo', CLASS, { identity: options });
}

/**
 * Writes the objects that a property holds as their ids, never in full. Their class needs `@JsonIdentityInfo` with
 * `generator: 'property'`. The `resolveId` option finds them again.
 */
export function JsonIdentityReference(on = true): MemberAnnotation {
  checkArguments('@JsonIdentityReference', '', arguments, [aFlag]);
  return createDecorator('JsonIdentityReference', PROPERTY, { identityReference: on });
}

/** The parent's side of a link. On reading, each child's `@JsonBackReference` of the same name gets the parent. */
export function JsonManagedReference(name = ''): MemberAnnotation {
  checkArguments('@JsonManagedReference', "'link'", arguments, [optional(aString)]);
  return createDecorator('JsonManagedReference', PROPERTY, { managedReference: name });
}

/** The child's side of a link. It is never written, nor read from input. */
export function JsonBackReference(name = ''): MemberAnnotation {
  checkArguments('@JsonBackReference', "'link'", arguments, [optional(aString)]);
  return createDecorator('JsonBackReference', MEMBER, { backReference: name });
}
