// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { isRecord } from '../checks/check-options.js';
import {
  aFlag,
  aString,
  aType,
  type Check,
  isAbsent,
  isDescriptor,
  kind,
  optional,
  optionsOf,
  refuse,
} from '../checks/kinds.js';
import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, MemberAnnotation, TypedAnnotation } from '../store/decorator.js';
import type { PropertyOptions, Traits } from '../store/traits.js';
import type { Infer, TypeLike } from '../types/type.js';
import { CLASS, MEMBER, PROPERTY } from './targets.js';

const ONE_WAY_NAMES = optionsOf({ read: aString, write: aString });
const NAME: Check = (name, ...where) => (isRecord(name) ? ONE_WAY_NAMES : aString)(name, ...where);
const OPTIONS = optional(
  optionsOf({ name: NAME, type: aType, required: aFlag, access: aString, description: aString }),
);
const NAME_OR_TYPE = kind('a name or a type', (first) => isAbsent(first) || typeof first === 'string' || isType(first));

/** A second type would be dropped, and a descriptor in the place of options would pass for some. */
const SECOND: Check = (options, owner, place) => {
  if (isDescriptor(options)) refuse(options, owner, ' after a name', 'its type as an option, { type }');
  OPTIONS(options, owner, place);
};
const AFTER_TYPE: Check = (options, owner, place) => {
  SECOND(options, owner, place);
  if (!isAbsent((options as PropertyOptions | undefined)?.type)) throw new TypeError(`${owner} got two types`);
};
const NO_SECOND_TYPE = kind('nothing after a type', isAbsent);

const isType = (given: unknown): boolean => typeof given === 'function' || isDescriptor(given);
const accessorChecks = (first: unknown): Check[] => [NAME_OR_TYPE, isType(first) ? NO_SECOND_TYPE : aType];

type Untyped = Omit<PropertyOptions, 'type'> & { readonly type?: undefined };
type Typed<T extends TypeLike> = PropertyOptions<T> & { readonly type: T };

function nameOrType(given: unknown): Traits {
  if (typeof given === 'string') return { name: given };
  return isType(given) ? { type: given as TypeLike } : (given as Traits);
}

/**
 * Binds a field, an accessor or a legacy constructor parameter.
 *
 * @example
 * class User {
 *   @JsonProperty(t.bigint) id!: bigint;
 *   @JsonProperty('screen_name', { type: String }) name!: string;
 * }
 */
export function JsonProperty<T extends TypeLike>(type: T, options?: Untyped): TypedAnnotation<Infer<T>>;
export function JsonProperty<T extends TypeLike>(name: string, options: Typed<T>): TypedAnnotation<Infer<T>>;
export function JsonProperty<T extends TypeLike>(options: Typed<T>): TypedAnnotation<Infer<T>>;
export function JsonProperty(nameOrOptions?: string | Untyped, options?: Untyped): MemberAnnotation;
export function JsonProperty(first?: unknown, second?: PropertyOptions): unknown {
  // A class has a `name`, so the compiler lets it stand for options. It can only be meant as the type.
  const typeFollows = typeof first === 'string' && typeof second === 'function';
  const checks = isType(first)
    ? [aType, AFTER_TYPE]
    : [isRecord(first) ? OPTIONS : NAME_OR_TYPE, typeFollows ? aType : SECOND];
  const usage = typeof first === 'string' ? "'name', { type: t.string }" : "t.string, { access: 'write-only' }";
  checkArguments('@JsonProperty', usage, arguments, checks);
  const options = typeFollows ? { type: second as TypeLike } : second;
  return createDecorator('JsonProperty', PROPERTY, { ...options, ...nameOrType(first), role: 'property' });
}

/** Writes a method's result as a property. Without a type, the result is written as what it is. */
export function JsonGetter(name?: string | TypeLike, type?: TypeLike): MemberAnnotation {
  checkArguments('@JsonGetter', "'name', t.string", arguments, accessorChecks(name));
  return createDecorator('JsonGetter', MEMBER, { type, ...nameOrType(name), role: 'getter' });
}

/** Reads a property into a method, which is called only for a value that is present. */
export function JsonSetter(name?: string | TypeLike, type?: TypeLike): MemberAnnotation {
  checkArguments('@JsonSetter', "'name', t.string", arguments, accessorChecks(name));
  return createDecorator('JsonSetter', MEMBER, { type, ...nameOrType(name), role: 'setter' });
}

/** Binds a class's undecorated fields too. `false` binds only the decorated ones. */
export function JsonAutoDetect(on = true): ClassAnnotation {
  checkArguments('@JsonAutoDetect', '', arguments, [aFlag]);
  return createDecorator('JsonAutoDetect', CLASS, { autoDetect: on });
}
