import type { Anything, Class } from '@mapwright/annotations';
import { isRecord } from './arguments.js';

/** A member that a constructor sets. */
export interface Slot {
  readonly name: string;
  readonly makeDefault?: (() => unknown) | undefined;
  /** What the source of a derived class gives it, for this one instance. It beats the default. */
  readonly initial?: unknown;
}

export function defineOwn(owner: object, key: string, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Sets a property, even one named `__proto__`. */
export function setOwn(owner: Anything, key: string, value: unknown): void {
  if (key === '__proto__') defineOwn(owner, key, value);
  else owner[key] = value;
}

/** An own property or a getter of the object's class. Inherited data does not count, as `__proto__` could plant it. */
export function givenValue(given: Anything, key: string): unknown {
  if (Object.hasOwn(given, key)) return given[key];
  if (key === '__proto__' || !(key in given)) return undefined;
  for (let holder = Object.getPrototypeOf(given); holder; holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    if (found) return found.get?.call(given);
  }
  return undefined;
}

export function checkGiven(instance: object, given: unknown): asserts given is object | undefined {
  if (given !== undefined && !isRecord(given)) {
    throw new TypeError(`new ${instance.constructor.name || 'Model'}(…) takes an object of its members`);
  }
}

let bare: Class | undefined;

/** An instance on which no field's default is set, and so has only what the class's own code gives it. */
export function constructBare(type: Class, args: readonly unknown[]): object {
  const outer = bare;
  bare = type;
  try {
    return Reflect.construct(type, args);
  } finally {
    bare = outer;
  }
}

/** Sets each member to what is given, or else to its default. One that has neither gets no key. */
export function fill(instance: object, slots: readonly Slot[], given: unknown): void {
  checkGiven(instance, given);
  const takesDefaults = bare === undefined || Object.getPrototypeOf(instance) !== bare.prototype;
  for (const { name, makeDefault, initial } of slots) {
    let value = given && givenValue(given, name);
    if (value === undefined) value = initial;
    if (value === undefined && makeDefault && takesDefaults) value = makeDefault();
    if (value !== undefined) setOwn(instance, name, value);
  }
}
