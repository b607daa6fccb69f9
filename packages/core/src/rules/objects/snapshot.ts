import type { Context } from '../../contract/context.js';
import { isMap, isSet } from '../../model/built-ins.js';
import type { ClassModel } from '../../model/class-model.js';
import { classOf } from '../../model/classes.js';

/** Returns what puts an object's own properties, or a collection's contents, back as they are now. */
export function remember(target: object): () => void {
  if (isMap(target) || isSet(target)) {
    const entries = [...target.entries()];
    return () => {
      target.clear();
      for (const [key, value] of entries) isMap(target) ? target.set(key, value) : target.add(value);
    };
  }
  if (Array.isArray(target)) {
    const items = [...target];
    return () => void Object.assign(target, items, { length: items.length });
  }
  const before = Object.getOwnPropertyDescriptors(target);
  return () => {
    for (const key of Reflect.ownKeys(target)) if (!Object.hasOwn(before, key)) Reflect.deleteProperty(target, key);
    for (const key of Reflect.ownKeys(before)) {
      Reflect.defineProperty(target, key, before[key as never] as PropertyDescriptor);
    }
  };
}

const isCollection = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value) || isMap(value) || isSet(value) || !classOf(value));

/** Lets an update be undone even where a setter has changed other members, or added to a collection in one. */
export function snapshot(target: object, { members }: ClassModel, context: Context): void {
  const runsCode = members.some(({ kind }) => kind !== 'field');
  context.change(() => {
    const undos = [target, ...(runsCode ? Object.values(target).filter(isCollection) : [])].map(remember);
    return () => {
      for (const undo of undos) undo();
    };
  });
}
