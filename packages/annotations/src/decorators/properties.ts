import { createDecorator } from '../store/create-decorator.js';
import type { ClassAnnotation, MemberAnnotation, TypedAnnotation } from '../store/decorator.js';
import type { PropertyOptions, Traits } from '../store/traits.js';
import type { Infer, TypeLike } from '../types/type.js';
import { CLASS, MEMBER, PROPERTY } from './targets.js';

type Untyped = Omit<PropertyOptions, 'type'> & { readonly type?: undefined };
type Typed<T extends TypeLike> = PropertyOptions<T> & { readonly type: T };

function nameOrType(given: unknown): Traits {
  if (typeof given === 'string') return { name: given };
  return typeof given === 'function' || (given as { kind?: string })?.kind
    ? { type: given as TypeLike }
    : (given as Traits);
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
export function JsonProperty(first?: unknown, options?: PropertyOptions): unknown {
  return createDecorator('JsonProperty', PROPERTY, { ...options, ...nameOrType(first), role: 'property' });
}

/** Writes a method's result as a property. Without a type, the result is written as what it is. */
export function JsonGetter(name?: string | TypeLike, type?: TypeLike): MemberAnnotation {
  return createDecorator('JsonGetter', MEMBER, { type, ...nameOrType(name), role: 'getter' });
}

/** Reads a property into a method, which is called only for a value that is present. */
export function JsonSetter(name?: string | TypeLike, type?: TypeLike): MemberAnnotation {
  return createDecorator('JsonSetter', MEMBER, { type, ...nameOrType(name), role: 'setter' });
}

/** Binds a class's undecorated fields too. `false` binds only the decorated ones. */
export function JsonAutoDetect(on = true): ClassAnnotation {
  return createDecorator('JsonAutoDetect', CLASS, { autoDetect: on });
}
