import type { Input, NodeKind } from '../../contract/format.js';
import { isBytes, isDate } from '../../model/built-ins.js';
import { classOf, getData } from '../../model/classes.js';
import { hasToJson, kindOfInstance, type ValueKind } from '../../model/classification.js';
import { isBuiltInCollection, isListLike, isMapLike, isOneShot } from '../../model/collections.js';
import { ExactNumber } from '../../model/exact-number.js';
import { isSealed } from '../../model/hidden-state.js';
import { Row } from './row.js';

/** Objects that are single values, which plain input may hold where text would have a string. */
export function isLeaf(node: unknown): boolean {
  return node instanceof ExactNumber || isDate(node) || node instanceof URL || isBytes(node);
}

function kindOfObject(node: object): ValueKind {
  if (Array.isArray(node)) return 'list';
  if (node instanceof Row || Object.getPrototypeOf(node) === Object.prototype) return 'properties';
  return node instanceof ExactNumber ? 'scalar' : kindOfInstance(node);
}

function namesOf(node: object | null): string[] {
  return node && node !== Object.prototype
    ? [...Object.getOwnPropertyNames(node), ...namesOf(Object.getPrototypeOf(node))]
    : [];
}

/** Whether properties can be asked for by name, which finds those behind getters too. To list them, ask `kind`. */
function isObject(node: unknown, declares?: (name: string) => boolean): boolean {
  if (typeof node !== 'object' || node === null) return false;
  if (node instanceof Row || Object.getPrototypeOf(node) === Object.prototype) return true;
  if (isLeaf(node) || isBuiltInCollection(node) || isSealed(node) || isOneShot(node)) return kind(node) === 'object';
  // An id that stands where its entity is declared has none of the properties, and would be read as an empty one.
  if (declares) return !hasToJson(node) || namesOf(node).some(declares) || kindOfObject(node) !== 'scalar';
  return !['list', 'scalar'].includes(kindOfObject(node));
}

function items(node: unknown): readonly unknown[] | undefined {
  if (Array.isArray(node)) return node;
  return isListLike(node) && kindOfObject(node) === 'list' ? [...node] : undefined;
}

function kind(node: unknown): NodeKind {
  const type = typeof node;
  if (type === 'string' || type === 'number' || type === 'boolean') return type;
  if (node === null || node === undefined) return 'null';
  if (Array.isArray(node)) return 'list';
  if (type === 'bigint' || node instanceof ExactNumber) return 'number';
  const found = type === 'object' && kindOfObject(node);
  return found === 'list' ? found : found === 'properties' || found === 'map' ? 'object' : 'other';
}

const mapKeys = new WeakMap<object, Map<string, unknown>>();

function findInMap(map: Map<unknown, unknown>, name: string): unknown {
  // A form or a query string may have a key several times.
  const all = (map as { getAll?(name: string): unknown[] }).getAll?.(name);
  if (all && all.length > 1) return all;
  if (map.has(name)) return map.get(name);
  if (!mapKeys.get(map)?.has(name)) indexKeys(map);
  const keys = mapKeys.get(map);
  return keys?.has(name) ? map.get(keys.get(name)) : undefined;
}

/** A Map's keys as names. Those that are no strings are remembered, so that each is found at once. */
function indexKeys(map: Map<unknown, unknown>): string[] {
  const index = new Map([...map].map(([key]) => [isDate(key) ? key.toJSON() : String(key), key]));
  mapKeys.set(map, index);
  return [...index.keys()];
}

/** Reads plain JavaScript values: the nodes of the JSON parsers, and what `fromPlain` is given. */
export const treeInput: Input = {
  textual: false,
  kind,
  isObject,
  isNull: (node) => node === null || node === undefined,
  scalar: (node) => (typeof node !== 'object' || isLeaf(node) ? node : undefined),
  items,
  keys: (node) => (node instanceof Row ? node.keys() : isMapLike(node) ? indexKeys(node) : Object.keys(node as object)),
  find(node, name) {
    if (node instanceof Row) return node.find(name);
    const owner = node as Record<string, unknown>;
    if (owner.constructor !== Object && isMapLike(node)) return findInMap(node, name);
    if (Object.hasOwn(owner, name)) return owner[name];
    // An instance, such as an ORM's row, may have its data behind getters.
    const inherited = classOf(owner) && getData(owner, name);
    return typeof inherited === 'function' ? undefined : inherited;
  },
  adopt: (plain) => plain ?? null,
};
