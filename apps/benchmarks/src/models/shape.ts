/** A model in no library's terms. `float` is a number that `JSON.parse` may round. */
export type Shape =
  | { readonly kind: 'any' | 'string' | 'boolean' | 'int' | 'number' | 'float' | 'bigint' }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | { readonly kind: 'array' | 'record' | 'nullable'; readonly of: Shape }
  | { readonly kind: 'object'; readonly members: readonly Member[] };

export interface Member {
  readonly name: string;
  readonly shape: Shape;
  readonly optional: boolean;
}

type Plain = Record<string, unknown>;

export const isObject = (value: unknown): value is Plain =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether the keys are ids, and so data rather than names. */
export const areIds = (keys: readonly string[]): boolean => keys.length > 0 && keys.every((key) => /^\d+$/.test(key));

function stringShape(strings: string[]): Shape {
  const values = [...new Set(strings)].sort();
  const few = strings.length >= 20 && values.length >= 2 && values.length <= 8;
  return few && values.every((value) => /^[a-z][\w-]{0,23}$/i.test(value))
    ? { kind: 'enum', values }
    : { kind: 'string' };
}

function numberShape(numbers: unknown[]): Shape {
  if (numbers.every(Number.isSafeInteger)) return { kind: 'int' };
  if (numbers.some((n) => typeof n === 'bigint')) {
    return { kind: numbers.every((n) => typeof n === 'bigint' || Number.isSafeInteger(n)) ? 'bigint' : 'any' };
  }
  return { kind: numbers.some((n) => Math.abs(n as number) > Number.MAX_SAFE_INTEGER) ? 'float' : 'number' };
}

function objectShape(objects: Plain[]): Shape {
  const names = [...new Set(objects.flatMap(Object.keys))];
  if (areIds(names)) return { kind: 'record', of: deriveShape(objects.flatMap(Object.values)) };
  // A class with no members would say nothing about its values.
  if (names.length === 0) return { kind: 'any' };
  const members = names.map((name): Member => {
    const values = objects.filter((object) => Object.hasOwn(object, name)).map((object) => object[name]);
    return { name, shape: deriveShape(values), optional: values.length < objects.length };
  });
  return { kind: 'object', members };
}

/** The narrowest model that all of `samples` fit. */
export function deriveShape(samples: unknown[]): Shape {
  const present = samples.filter((sample) => sample !== null);
  if (present.length === 0) return { kind: 'any' };
  if (present.length < samples.length) {
    const of = deriveShape(present);
    return of.kind === 'any' ? of : { kind: 'nullable', of };
  }
  if (present.every((value) => typeof value === 'string')) return stringShape(present);
  if (present.every((value) => typeof value === 'boolean')) return { kind: 'boolean' };
  if (present.every((value) => typeof value === 'number' || typeof value === 'bigint')) return numberShape(present);
  if (present.every(Array.isArray)) return { kind: 'array', of: deriveShape(present.flat()) };
  return present.every(isObject) ? objectShape(present) : { kind: 'any' };
}

/** Translates equal shapes once, so that a model has one `User` however many places hold one. */
export function translator<T>(translate: (shape: Shape, inner: (shape: Shape) => T) => T): (shape: Shape) => T {
  const known = new Map<string, T>();
  return function cached(shape) {
    const key = JSON.stringify(shape);
    if (!known.has(key)) known.set(key, translate(shape, cached));
    return known.get(key) as T;
  };
}
