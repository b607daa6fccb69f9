/** `instanceof` that also knows a built-in class of another realm, such as a test runner's sandbox or a frame. */
function testFor<T>(type: { new (...args: never): T; name: string }): (value: unknown) => value is T {
  const tag = `[object ${type.name}]`;
  return (value): value is T =>
    value instanceof type ||
    (typeof value === 'object' && !(value instanceof Object) && Object.prototype.toString.call(value) === tag);
}

export const isMap = testFor<Map<unknown, unknown>>(Map);
export const isSet = testFor<Set<unknown>>(Set);
export const isDate = testFor<Date>(Date);
export const isBytes = testFor<Uint8Array>(Uint8Array);
export const isPromise = testFor<Promise<unknown>>(Promise);
export const isUrl = testFor<URL>(URL);

/** A value of any implementation of Temporal. Two of one class are equal if their text is. */
export const isTemporal = (value: unknown): boolean =>
  typeof value === 'object' && Object.prototype.toString.call(value).startsWith('[object Temporal.');
