import type { Class } from '../types/type.js';

/** A class's parents, from the root down, and then the class itself. */
export function lineageOf(type: Class): Class[] {
  const parent = Object.getPrototypeOf(type.prototype ?? {})?.constructor;
  return typeof parent === 'function' && parent !== Object && parent !== type ? [...lineageOf(parent), type] : [type];
}
