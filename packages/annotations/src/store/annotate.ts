// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { checkArguments } from '../checks/check-arguments.js';
import { isRecord } from '../checks/check-options.js';
import { type Check, kind, optionsOf, refuse } from '../checks/kinds.js';
import { nearestName } from '../checks/nearest-name.js';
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

const USAGE = 'User, { properties: { id: JsonProperty(t.int) } }';
const CLASS = kind('a class', (target) => typeof target === 'function' && 'prototype' in target);
const DECORATORS = kind('a decorator or an array of them', (given) =>
  [given].flat().every((each) => typeof each === 'function'),
);
const MEMBERS: Check = (members, owner, place) => {
  if (!isRecord(members)) refuse(members, owner, place, 'an object of members');
  for (const [name, decorators] of Object.entries(members)) DECORATORS(decorators, owner, ` for "${name}"`);
};
const PARTS = { class: DECORATORS, properties: MEMBERS, statics: MEMBERS };
const SPEC: Check = (spec, owner, place) => {
  const known = Object.keys(PARTS);
  const stray = isRecord(spec) && Object.keys(spec).find((key) => !known.includes(key) && !nearestName(key, known));
  if (stray)
    throw new TypeError(`A spec has class, properties and statics, but no "${stray}": members go under properties`);
  optionsOf(PARTS)(spec, owner, place);
};

/**
 * Decorates a class for all mappers, without decorator syntax.
 *
 * @example
 * annotate(User, { properties: { id: JsonProperty(t.bigint), password: JsonIgnore() } });
 */
export function annotate<C extends Class>(target: C, spec: Spec): C {
  checkArguments('annotate', USAGE, arguments, [CLASS, SPEC]);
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
  checkArguments('mixIn', USAGE, arguments, [CLASS, typeof source === 'function' ? CLASS : SPEC]);
  return { target, source: typeof source === 'function' ? source : annotate(class {}, source as Spec) };
}
