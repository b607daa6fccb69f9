import type { Anything, Class } from '@mapwright/annotations';

export const isObject = (value: unknown): value is Record<string, Anything> =>
  typeof value === 'object' && value !== null;

/** The class of an instance, and `undefined` for a plain object or any other value. */
export function classOf(value: unknown): Class | undefined {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? prototype.constructor : undefined;
}

export const isPlain = (value: unknown): value is Record<string, Anything> => isObject(value) && !classOf(value);

/** Sets an own property, whatever accessor the prototype has for it and even if the key is `__proto__`. */
export function define<T extends object>(target: T, key: string, value: unknown): T {
  return Object.defineProperty(target, key, { value, writable: true, configurable: true, enumerable: true });
}

/** Middleware often defines `request.query` for good, since Express 5 lets no one assign it. */
export const isFixed = (holder: object, key: string): boolean =>
  Object.getOwnPropertyDescriptor(holder, key)?.configurable === false;

/** Puts `value` in the place of the object under `key`, or its entries into that if it is fixed. Returns what is there. */
export function replace(holder: Anything, key: string, value: Anything): Anything {
  const own = isFixed(holder, key) && holder[key];
  if (!own) return define(holder, key, value)[key];
  return own === value ? own : Object.defineProperties(own, Object.getOwnPropertyDescriptors(value));
}

/** A deep copy of the arrays and plain objects in a value. */
export function copyOfPlain<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOfPlain) as T;
  if (!isPlain(value)) return value;
  const copy = { ...value };
  for (const key of Object.keys(copy)) if (isObject(copy[key])) define(copy, key, copyOfPlain(copy[key]));
  return copy;
}

const WRAPPED = Symbol.for('mapwright.nestjs.wrapped');

type Method = (this: Anything, ...args: Anything[]) => Anything;

/** Replaces a method with what `wrap` makes of it, unless that has been done. */
export function wrapOnce(holder: Anything, name: string, wrap: (original: Method) => Method): void {
  const original = holder[name];
  if (!original[WRAPPED]) holder[name] = Object.assign(wrap(original), { [WRAPPED]: true });
}

/** The prototypes of an object, the nearest first. */
export function prototypesOf(value: object): Anything[] {
  const prototype = Object.getPrototypeOf(value);
  return prototype ? [prototype, ...prototypesOf(prototype)] : [];
}
