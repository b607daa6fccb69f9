import type { Class } from '../types/type.js';
import { type AnyDecorator, compose } from './compose.js';

type Decorators = AnyDecorator | readonly AnyDecorator[];

/** Decorators without decorator syntax. */
export interface Spec {
  readonly class?: Decorators;
  /** Fields, accessors and methods, by name. */
  readonly properties?: Readonly<Record<string, Decorators>>;
  readonly statics?: Readonly<Record<string, Decorators>>;
}

/** Decorators for `target` that only a mapper with this among its `mixIns` sees. */
export interface MixIn {
  readonly target: Class;
  readonly source: Class;
}

/**
 * Decorates a class for all mappers, without decorator syntax.
 *
 * @example
 * annotate(User, { properties: { id: JsonProperty(t.bigint), password: JsonIgnore() } });
 */
export function annotate<C extends Class>(target: C, spec: Spec): C {
  for (const key of Object.keys(spec)) {
    if (!['class', 'properties', 'statics'].includes(key)) {
      throw new TypeError(`A spec has class, properties and statics, but no "${key}": members go under properties`);
    }
  }
  const apply = (decorators: Decorators, owner: unknown, key?: string): void =>
    compose(...[decorators].flat())(owner as object, key);
  // A prototype that has been replaced no longer leads back to its class.
  const { prototype } = target as Class<object>;
  const instances =
    prototype.constructor === target ? prototype : Object.create(prototype, { constructor: { value: target } });
  for (const [key, decorators] of Object.entries(spec.properties ?? {})) apply(decorators, instances, key);
  for (const [key, decorators] of Object.entries(spec.statics ?? {})) apply(decorators, target, key);
  apply(spec.class ?? [], target);
  return target;
}

/**
 * Decorates a class for one mapper, from a spec or from another class with the same members.
 * A mix-in overrides the class's own decorators.
 *
 * @example
 * new ObjectMapper({ mixIns: [mixIn(User, { properties: { email: JsonIgnore() } })] });
 */
export function mixIn(target: Class, source: Spec | Class): MixIn {
  return { target, source: typeof source === 'function' ? source : annotate(class {}, source as Spec) };
}
