import { type Anything, type Class, lineageOf } from '@mapwright/annotations';
import { isModel } from './lineage.js';
import { setOwn } from './members.js';

type Copies = Map<object, unknown>;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The built-in classes that hold no other object. */
const LEAVES = new Map<unknown, (value: Anything) => object>([
  [Date.prototype, (date) => new Date(date)],
  [URL.prototype, (url) => new URL(url)],
  [Uint8Array.prototype, (bytes) => bytes.slice()],
]);

function isImmutable(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isObject(value) || seen.has(value)) return true;
  const tag = Object.prototype.toString.call(value);
  if (tag.startsWith('[object Temporal.')) return true;
  // Freezing does not reach the contents of a Map, a Date or their like.
  const isOrdinary = tag === '[object Object]' || Array.isArray(value);
  return (
    isOrdinary && Object.isFrozen(value) && Object.values(value).every((each) => isImmutable(each, seen.add(value)))
  );
}

/** Whether an instance is no more than its fields: `#private` ones cannot be copied, and a closure would be shared. */
function isWholeAsFields(instance: object): boolean {
  const type = instance.constructor as Class;
  const hasPrivate = (each: Class): boolean =>
    /\.#|privateAdd|PrivateField/.test(Function.prototype.toString.call(each));
  return (
    isModel(type) && !lineageOf(type).some(hasPrivate) && Object.values(instance).every((v) => typeof v !== 'function')
  );
}

function emptyLike(value: object): object {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return [];
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  if (prototype === null || prototype === Object.prototype || isWholeAsFields(value)) return Object.create(prototype);
  const name = value.constructor?.name || 'an anonymous class';
  throw new TypeError(
    `field cannot copy an instance of ${name} for each object, and will not share it; give a function: { default: () => … }`,
  );
}

function copyOf(value: unknown, copies: Copies): unknown {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const prototype = Object.getPrototypeOf(value);
  const leaf = LEAVES.get(prototype);
  if (leaf) return leaf(value);
  // A frozen list or plain object is copied all the same, so that its instance can change it.
  if (prototype !== Object.prototype && !Array.isArray(value) && isImmutable(value)) return value;

  const copy: Anything = emptyLike(value);
  copies.set(value, copy);
  if (value instanceof Map) for (const [key, each] of value) copy.set(copyOf(key, copies), copyOf(each, copies));
  else if (value instanceof Set) for (const each of value) copy.add(copyOf(each, copies));
  else for (const [key, each] of Object.entries(value)) setOwn(copy, key, copyOf(each, copies));
  return copy;
}

/** A function that gives each instance a default of its own. A value that cannot be copied is refused at once. */
export function defaultMaker(given: unknown): () => unknown {
  if (typeof given === 'function') return given as () => unknown;
  const original = copyOf(given, new Map());
  if (original === given) return () => given;
  if (Array.isArray(original) && original.length === 0) return () => [];
  return () => copyOf(original, new Map());
}
