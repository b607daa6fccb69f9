import { classOf, define, isObject } from '../objects.js';

/** Gives what stands for an object in a copy. `descend` copies it with its members replaced, and only with `keys`. */
export type Replacer = (value: object, descend: (keys?: string[]) => unknown) => unknown;

/** A shallow copy with other members. It keeps its class, by which Nest and class-transformer tell what it is. */
export function copyWith(value: object, entries: readonly (readonly [string, unknown])[]): object {
  if (Array.isArray(value)) return entries.map(([, item]) => item);
  return entries.reduce((copy, [key, item]) => define(copy, key, item), Object.create(Object.getPrototypeOf(value)));
}

/**
 * Shows `replacer` each instance that `JSON.stringify` would come to. The value itself is never changed, and is
 * returned if nothing in it is replaced.
 */
export function replaceInstances(value: unknown, replacer: Replacer, above: object[] = []): unknown {
  if (!isObject(value) || value instanceof Date || ArrayBuffer.isView(value) || above.includes(value)) return value;
  const inside = (item: unknown): unknown => replaceInstances(item, replacer, above);

  function members(source: Record<string, unknown>, kept: string[] | undefined): unknown {
    const all = Array.isArray(source) ? Array.from(source.keys(), String) : Object.keys(source);
    let changed = kept !== undefined && kept.length < all.length;
    const entries = (kept ?? all).map((key) => {
      const item = source[key];
      const replaced = isObject(item) ? inside(item) : item;
      changed ||= !Object.is(replaced, item);
      return [key, replaced] as const;
    });
    return changed ? copyWith(source, entries) : source;
  }

  const descend = (keys?: string[]): unknown => {
    above.push(value);
    try {
      if (typeof value.toJSON !== 'function') return members(value, keys);
      const made: unknown = value.toJSON();
      const isHidden = (key: string): boolean => keys !== undefined && Object.hasOwn(value, key) && !keys.includes(key);
      const source = made === value ? { ...value, toJSON: undefined } : made;
      const replaced =
        keys && isObject(source) && !Array.isArray(source)
          ? members(
              source,
              Object.keys(source).filter((key) => !isHidden(key)),
            )
          : inside(source);
      return replaced === source ? value : replaced;
    } finally {
      above.pop();
    }
  };
  return classOf(value) && !Array.isArray(value) ? replacer(value, descend) : descend();
}
