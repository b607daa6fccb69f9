const ids = new WeakMap<object, number>();
let lastId = 0;

/** A text for cache keys that is the same only for the same object or the same primitive. */
export function identityKey(value: unknown): string {
  if (Object(value) !== value) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (!ids.has(value as object)) ids.set(value as object, ++lastId);
  return `#${ids.get(value as object)}`;
}

/** The same, but arrays and plain objects count by their contents, down to `depth` levels. */
export function contentKey(value: unknown, depth: number): string {
  if (depth === 0 || !(Array.isArray(value) || (value as object | undefined)?.constructor === Object)) {
    return identityKey(value);
  }
  const entries = value as Record<string, unknown>;
  const textOf = (key: string): string =>
    entries[key] === undefined ? '' : `${identityKey(key)}:${contentKey(entries[key], depth - 1)},`;
  return `{${Object.keys(entries).map(textOf).join('')}}`;
}
