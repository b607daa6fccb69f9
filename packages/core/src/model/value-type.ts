import { lineageOf, type TypeLike, t } from '@mapwright/annotations';
import { isBytes, isDate, isMap, isSet } from './built-ins.js';
import { classOf } from './classes.js';

/** The type that a value shows: for an auto-detected field, or for an update's target. */
export function typeOfValue(value: unknown): TypeLike {
  if (value === null || value === undefined) return t.any;
  if (typeof value !== 'object') return Object(value).constructor;
  const type = classOf(value);
  // The built-in classes of every realm stand directly below Object, but for Uint8Array.
  const isSubclass = type !== undefined && lineageOf(type).length > (isBytes(value) ? 2 : 1);
  if (isMap(value)) return isSubclass ? t.generic(type, t.string, t.any) : t.map(t.string, t.any);
  if (Array.isArray(value) || isSet(value)) {
    return isSubclass ? t.generic(type, t.any) : isSet(value) ? t.set(t.any) : t.array(t.any);
  }
  if (isSubclass) return type;
  return isDate(value) ? t.date : isBytes(value) ? t.bytes : (type ?? t.any);
}
