import type { Class, Type } from '@mapwright/annotations';

export const classIn = (type: Type): Class | undefined => (type.kind === 'class' ? (type.detail as Class) : undefined);

export const nameOf = (type: Type): string =>
  type.kind === 'class' ? (type.detail as Class).name || 'an anonymous class' : `t.${type.kind}`;

/**
 * A value's class, or `undefined` for a scalar or a plain object. Its own `constructor` is data, and does not count.
 */
export function classOfValue(value: unknown): Class | undefined {
  const type = typeof value === 'object' && value !== null ? Object.getPrototypeOf(value)?.constructor : undefined;
  return typeof type === 'function' && type.name !== 'Object' ? type : undefined;
}

export const isSubclass = (type: Class, of: Class): boolean => type === of || type.prototype instanceof of;
