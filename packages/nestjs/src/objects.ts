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
