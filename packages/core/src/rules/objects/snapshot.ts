import type { Context } from '../../contract/context.js';
import type { ClassModel } from '../../model/class-model.js';
import { classOf } from '../../model/classes.js';
import { isBuiltInCollection, refill } from '../../model/collections.js';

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
    context.undos.push(undo);
    change();
    return () => {};
  });
}

const isCollection = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (isBuiltInCollection(value) || !(classOf(value) || Symbol.iterator in value));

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
