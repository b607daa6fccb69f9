import type { Input, NodeKind } from '../../contract/format.js';
import { isBytes, isDate, isMap, isSet } from '../../model/built-ins.js';
import { classOf, getData } from '../../model/classes.js';
import { ExactNumber } from './exact-number.js';

/** Objects that are single values, which plain input may hold where text would have a string. */
export function isLeaf(node: unknown): boolean {
  return node instanceof ExactNumber || isDate(node) || node instanceof URL || isBytes(node);
}

function isObject(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  if (Array.isArray(node)) return false;
  return (
    node.constructor === Object || !(isLeaf(node) || isSet(node) || node instanceof RegExp || node instanceof Promise)
  );
}

function kind(node: unknown): NodeKind {
  const type = typeof node;
  if (type === 'string' || type === 'number' || type === 'boolean') return type;
  if (node === null || node === undefined) return 'null';
  if (type === 'bigint' || node instanceof ExactNumber) return 'number';
  return Array.isArray(node) || isSet(node) ? 'list' : isObject(node) ? 'object' : 'other';
}

const mapKeys = new WeakMap<object, Map<string, unknown>>();

function findInMap(map: Map<unknown, unknown>, name: string): unknown {
  if (map.has(name)) return map.get(name);
  if (!mapKeys.get(map)?.has(name)) indexKeys(map);
  return map.get(mapKeys.get(map)?.get(name) ?? name);
}

/** A Map's keys as names. Those that are no strings are remembered, so that each is found at once. */
function indexKeys(map: Map<unknown, unknown>): string[] {
  const index = new Map([...map.keys()].map((key) => [isDate(key) ? key.toJSON() : String(key), key]));
  mapKeys.set(map, index);
  return [...index.keys()];
}

/** Reads plain JavaScript values: what `JSON.parse` and the exact parser return, and what `fromPlain` is given. */
export const treeInput: Input = {
  textual: false,
  kind,
  isObject,
  isNull: (node) => node === null || node === undefined,
  scalar: (node) => (typeof node !== 'object' || isLeaf(node) ? node : undefined),
  items: (node) => (Array.isArray(node) ? node : isSet(node) ? [...node] : undefined),
  keys: (node) => (isMap(node) ? indexKeys(node) : Object.keys(node as object)),
  find(node, name) {
    const owner = node as Record<string, unknown>;
    if (Object.hasOwn(owner, name)) return owner[name];
    if (isMap(node)) return findInMap(node, name);
    // An instance, such as an ORM's row, may have its data behind getters.
    const inherited = classOf(owner) && getData(owner, name);
    return typeof inherited === 'function' ? undefined : inherited;
  },
  adopt: (plain) => plain ?? null,
};
