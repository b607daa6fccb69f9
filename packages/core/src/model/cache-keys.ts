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
  let text = '';
  for (const key of Object.keys(value as object)) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined) text += `${identityKey(key)}:${contentKey(item, depth - 1)},`;
  }
  return `{${text}}`;
}
