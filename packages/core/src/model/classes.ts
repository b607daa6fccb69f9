import { type Class, metadata } from '@mapwright/annotations';

/** An object's class, or `undefined` for a plain object of any realm. */
export function classOf(value: object): Class | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return undefined;
  // Some libraries replace the prototype and put `constructor` on each instance.
  const type = value.constructor?.prototype === prototype ? value.constructor : prototype.constructor;
  return typeof type === 'function' && type.name !== 'Object' ? type : undefined;
}

const isAnonymousBase = (type: Class): boolean =>
  metadata.annotationsOf(type).some(({ traits }) => traits.anonymousBase);

/** Whether `parent` was made for the `extends` clause of `type`, so that the two are one class to their author. */
export function isOwnBase(parent: Class | undefined, type: Class): boolean {
  return parent !== undefined && isAnonymousBase(parent) && !isAnonymousBase(type);
}

export function nameOf(type: Class): string {
  return type.name || 'an anonymous class';
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(owner: object, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (owner as Record<string, unknown>)[key] = value;
  }
}

/** A property, own or inherited, unless it is a method or comes from `Object.prototype`. */
export function getData(owner: object, key: string): unknown {
  const value = (owner as Record<string, unknown>)[key];
  return key in Object.prototype && (key === '__proto__' || typeof value === 'function') && !Object.hasOwn(owner, key)
    ? undefined
    : value;
}
