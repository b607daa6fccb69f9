import { isBytes, isDate, isMap, isSet, isUrl } from './built-ins.js';
import { classOf } from './classes.js';
import { isBuiltInCollection, isIterable, isMapLike, isOneShot } from './collections.js';
import { hasHiddenState, hasPrivateState, isSealed } from './hidden-state.js';

/** What an object is when no decorator or codec says: it is bound as that, and refused if it is opaque. */
export type ValueKind = 'properties' | 'list' | 'map' | 'scalar' | 'opaque';

export const isData = (value: unknown): boolean => typeof value !== 'function' && typeof value !== 'symbol';

/** The fields of an object that hold data, each with its value. */
export function dataFields(instance: object): Map<string, unknown> {
  return new Map(Object.entries(instance).filter(([, value]) => isData(value)));
}

export const hasToJson = (value: object): value is { toJSON(): unknown } =>
  typeof (value as { toJSON?: unknown }).toJSON === 'function';

function hasFields(value: object): boolean {
  for (const key in value) if (Object.hasOwn(value, key) && isData(value[key as never])) return true;
  return false;
}

/** Whether an iterable's items are in its private state, and not in one of its fields. */
const hidesItems = (value: object): boolean =>
  hasPrivateState(value) && !Object.values(value).some(isBuiltInCollection);

/** Classifies an object by what it holds. It runs no `toJSON`. */
export function kindOfValue(value: object): ValueKind {
  if (Array.isArray(value) || isSet(value)) return 'list';
  if (isMap(value)) return 'map';
  if (isDate(value) || isUrl(value) || isBytes(value)) return 'scalar';
  if (isSealed(value) || isOneShot(value)) return 'opaque';
  const fields = hasFields(value);
  // An iterable with no private state, such as a page of results, loses nothing when it is bound by its fields.
  if (isIterable(value) && (!fields || hidesItems(value))) return isMapLike(value) ? 'map' : 'list';
  if (value instanceof Error) {
    const hidesMessage = value.message !== '' && !Object.prototype.propertyIsEnumerable.call(value, 'message');
    return fields && !hidesMessage ? 'properties' : 'opaque';
  }
  return !fields && classOf(value) && hasHiddenState(value) ? 'opaque' : 'properties';
}

function toJsonOf(value: { toJSON(): unknown }): unknown {
  try {
    return value.toJSON();
  } catch {
    return value;
  }
}

const bareName = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/** Classifies an object by what its `toJSON` makes of it, where that shows its fields to be mere internals. */
function kindByToJson(value: { toJSON(): unknown }): ValueKind {
  const made = toJsonOf(value);
  if (typeof made !== 'object' || made === null) return 'scalar';
  if (Array.isArray(made) && isIterable(value)) return isMapLike(value) ? 'map' : 'list';
  const names = Object.keys(made);
  const fields = Object.keys(value).map(bareName);
  const respelled = names.every((name) => fields.includes(bareName(name)));
  return respelled || names.some((name) => Object.hasOwn(value, name)) ? 'properties' : 'opaque';
}

const byToJson = new WeakMap<object, ValueKind>();

/** Classifies an object whose fields are to be read or filled. `toJSON` is asked once for each class. */
export function kindOfInstance(value: object): ValueKind {
  const kind = kindOfValue(value);
  const type = classOf(value);
  if (kind === 'list' || kind === 'map' || kind === 'scalar' || !type || !hasToJson(value)) return kind;
  if (!byToJson.has(type)) byToJson.set(type, kindByToJson(value));
  return byToJson.get(type) === 'properties' ? kind : (byToJson.get(type) as ValueKind);
}
