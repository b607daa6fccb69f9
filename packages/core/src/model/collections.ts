import { isBytes, isMap, isSet } from './built-ins.js';

// Lists and maps are known by what they can do, since those of ORMs and state libraries extend no built-in class.

/** A `Map`, or a plain object used as one. */
export type Dictionary = Map<unknown, unknown> | Record<string, unknown>;

type Methods = Record<string | symbol, ((...args: unknown[]) => unknown) | undefined>;

const can = (value: unknown, method: string | symbol): boolean => typeof (value as Methods)[method] === 'function';

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && can(value, Symbol.iterator);

/** An iterator or a stream, which is used up by being looked at. A page of results that can fetch more is neither. */
export function isOneShot(value: object): boolean {
  if (isIterable(value)) return can(value, 'next') && (value[Symbol.iterator]() as unknown) === value;
  if (!can(value, Symbol.asyncIterator)) return false;
  const flows = ['next', 'pipe', 'getReader', 'then'].some((method) => can(value, method));
  return flows || Object.values(value).every((field) => typeof field === 'function');
}

export const isBuiltInCollection = (value: unknown): boolean => Array.isArray(value) || isSet(value) || isMap(value);

/** A `Map`, or an iterable of entries that looks values up by key as one does. */
export function isMapLike(value: unknown): value is Map<unknown, unknown> {
  if (!isIterable(value)) return false;
  return isMap(value) || (can(value, 'get') && can(value, 'has') && !can(value, 'add') && !can(value, 'push'));
}

/** Any iterable that can be gone through again, other than a map or bytes. */
export function isListLike(value: unknown): value is Iterable<unknown> {
  return isIterable(value) && !isOneShot(value) && !isMapLike(value) && !isBytes(value) && !(value instanceof String);
}

export const entriesOf = (table: Dictionary): [unknown, unknown][] =>
  isMapLike(table) ? [...table] : Object.entries(table);

const adderOf = (collection: object): string | undefined =>
  (isMapLike(collection) ? ['set'] : ['add', 'push']).find((method) => can(collection, method));

/** Whether `addAll` knows how to add to a collection, or to the instances of a prototype. */
export const canGrow = (collection: object): boolean => adderOf(collection) !== undefined;

/** Adds items to a list, or entries to a map. Returns the collection, which is another one if it is immutable. */
export function addAll<T extends object>(collection: T, contents: Iterable<unknown>): T {
  const method = adderOf(collection);
  if (!method) throw new TypeError('the collection has no add, push or set method');
  let filled = collection;
  for (const each of contents) {
    const returned = (filled as Methods)[method]?.(...(method === 'set' ? (each as unknown[]) : [each]));
    if (isIterable(returned) && returned.constructor === collection.constructor) filled = returned as T;
  }
  return filled;
}

/** Adds to a collection that must stay the same object. */
export function addInPlace(collection: object, contents: Iterable<unknown>): void {
  if (addAll(collection, contents) !== collection) throw new TypeError('the collection is immutable');
}

function clear(collection: object): void {
  if (Array.isArray(collection)) {
    collection.length = 0;
    return;
  }
  const method = ['clear', 'removeAll'].find((name) => can(collection, name));
  if (method) (collection as Methods)[method]?.();
  for (const _left of collection as Iterable<unknown>) throw new TypeError('the collection cannot be emptied');
}

/** Fills a new collection, without whatever its constructor has put into it. */
export function fillNew(collection: object, contents: Iterable<unknown>): object {
  if (!(collection as Iterable<unknown>)[Symbol.iterator]().next().done) clear(collection);
  return addAll(collection, contents);
}

/** Gives a collection these contents in place of those that it has. */
export function refill(collection: object, contents: Iterable<unknown>): void {
  clear(collection);
  addInPlace(collection, contents);
}
