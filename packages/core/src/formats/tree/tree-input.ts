import type { Input, NodeKind } from '../../contract/format.js';
import { classOf, getData } from '../../model/classes.js';
import { ExactNumber } from './exact-number.js';

/** Objects that are single values, which plain input may hold where text would have a string. */
export function isLeaf(node: unknown): boolean {
  return node instanceof ExactNumber || node instanceof Date || node instanceof URL || node instanceof Uint8Array;
}

function isObject(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  if (Array.isArray(node)) return false;
  return (
    node.constructor === Object ||
    !(isLeaf(node) || node instanceof Set || node instanceof RegExp || node instanceof Promise)
  );
}

function kind(node: unknown): NodeKind {
  const type = typeof node;
  if (type === 'string' || type === 'number' || type === 'boolean') return type;
  if (node === null || node === undefined) return 'null';
  if (type === 'bigint' || node instanceof ExactNumber) return 'number';
  return Array.isArray(node) || node instanceof Set ? 'list' : isObject(node) ? 'object' : 'other';
}

const mapKeys = new WeakMap<object, Map<string, unknown>>();

function findInMap(map: Map<unknown, unknown>, name: string): unknown {
  if (map.has(name)) return map.get(name);
  if (!mapKeys.get(map)?.has(name)) indexKeys(map);
  return map.get(mapKeys.get(map)?.get(name) ?? name);
}

/** A Map's keys as names. Those that are no strings are remembered, so that each is found at once. */
function indexKeys(map: Map<unknown, unknown>): string[] {
  const index = new Map([...map.keys()].map((key) => [key instanceof Date ? key.toJSON() : String(key), key]));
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
  items: (node) => (Array.isArray(node) ? node : node instanceof Set ? [...node] : undefined),
  keys: (node) => (node instanceof Map ? indexKeys(node) : Object.keys(node as object)),
  find(node, name) {
    const owner = node as Record<string, unknown>;
    if (Object.hasOwn(owner, name)) return owner[name];
    if (node instanceof Map) return findInMap(node, name);
    // An instance, such as an ORM's row, may have its data behind getters.
    const inherited = classOf(owner) && getData(owner, name);
    return typeof inherited === 'function' ? undefined : inherited;
  },
  adopt: (plain) => plain ?? null,
};
