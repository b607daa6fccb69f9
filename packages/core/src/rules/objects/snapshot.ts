import type { Context } from '../../context/context.js';
import { undoLogOf } from '../../context/staged-updates.js';
import type { ClassModel } from '../../model/class-model.js';
import { classOf } from '../../model/classes.js';
import { hasToJson } from '../../model/classification.js';
import { isBuiltInCollection, refill } from '../../model/collections.js';
import { isSame } from './inclusion.js';

function rememberContents(collection: Iterable<unknown>): () => void {
  const before = [...collection];
  return () => {
    const now = [...collection];
    const changed = now.length !== before.length || now.some((each, index) => each !== before[index]);
    if (changed) refill(collection, before);
  };
}

const isSameProperty = (a: PropertyDescriptor | undefined, b: PropertyDescriptor): boolean =>
  a !== undefined && Object.is(a.value, b.value) && a.get === b.get && a.set === b.set;

function rememberProperties(target: object): () => void {
  const before = Object.getOwnPropertyDescriptors(target);
  return () => {
    for (const key of Reflect.ownKeys(target)) if (!Object.hasOwn(before, key)) Reflect.deleteProperty(target, key);
    for (const key of Reflect.ownKeys(before)) {
      const property = before[key as never] as PropertyDescriptor;
      // A store's proxy takes a property that is defined again for one that it no longer watches.
      if (isSameProperty(Object.getOwnPropertyDescriptor(target, key), property)) continue;
      Reflect.defineProperty(target, key, property);
    }
  };
}

/** Returns what puts the values of a plain object's entries back, which a store may keep behind accessors. */
function rememberRecord(record: Record<string, unknown>): () => void {
  const [entries, undo] = [Object.entries(record), rememberProperties(record)];
  return () => {
    undo();
    for (const [key, value] of entries) if (!Object.is(record[key], value)) record[key] = value;
  };
}

const remember = (collection: object): (() => void) =>
  Symbol.iterator in collection
    ? rememberContents(collection as Iterable<unknown>)
    : rememberRecord(collection as Record<string, unknown>);

/** Changes the contents of a list, a map or a record that existed before the call, in a way that can be undone. */
export function changeCollection(collection: object, context: Context, change: () => void): void {
  context.change(() => {
    const undo = remember(collection);
    // It is noted first, since the change may throw half-way.
    undoLogOf(context).push(undo);
    change();
    return () => {};
  });
}

const isCollection = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (isBuiltInCollection(value) || !(classOf(value) || Symbol.iterator in value));

/** An object with no data of its own, such as a nested path of a Mongoose document, which shows its owner's. */
function isView(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || !hasToJson(value)) return false;
  const own = Object.values(Object.getOwnPropertyDescriptors(value)).filter(({ enumerable }) => enumerable);
  return own.length > 0 && own.every(({ get }) => get);
}

function copyOfView(value: unknown, seen = new Set<object>()): unknown {
  if (!isView(value) || seen.has(value)) return value;
  seen.add(value);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyOfView(each, seen)]));
}

/** Returns what gives the value that a member has now, even if that is a view, which setting the member changes. */
export function rememberValue(value: unknown): () => unknown {
  if (!isView(value)) return () => value;
  const copy = copyOfView(value);
  return () => (isSame(copy, copyOfView(value)) ? value : copy);
}

/** Lets an update be undone even where a setter has changed other members, or added to a collection in one. */
export function snapshot(target: object, { members }: ClassModel, context: Context): void {
  const runsCode = members.some(({ kind }) => kind !== 'field');
  context.change(() => {
    const held = runsCode ? Object.values(target).filter(isCollection) : [];
    const undos = [rememberProperties(target), ...held.map(remember)];
    return () => {
      for (const undo of undos) undo();
    };
  });
}
