import { type Class, type Literal, type Type, type TypeLike, t } from '@mapwright/annotations';
import type { Refinement, ResolvedType } from '../contract/refinement.js';
import { contentKey, identityKey } from './cache-keys.js';
import { ExactNumber } from './exact-number.js';

/** The type of a value that has no declared one. Unlike `t.any`, its plain objects count as objects, not as data. */
export const UNDECLARED: Type = { kind: 'any', of: [], detail: 'undeclared' };

// One table per process, so that an add-on and a mapper from different copies of core agree on a class's descriptor.
const TYPES = Symbol.for('mapwright.types');
const globals = globalThis as { [TYPES]?: WeakMap<object, Type> };
globals[TYPES] ??= new WeakMap<object, Type>([
  [String, t.string],
  [Number, t.number],
  [Boolean, t.boolean],
  [BigInt, t.bigint],
  [Date, t.date],
  [URL, t.url],
  [Uint8Array, t.bytes],
]);
const resolved: WeakMap<object, Type> = globals[TYPES];

const EXACT_NUMBER: Type = t.codec(t.decimal, {
  read: (text) => new ExactNumber(text),
  write(value) {
    if (value instanceof ExactNumber) return value.text;
    throw new TypeError('expected an ExactNumber');
  },
});

const VAGUE = new Map<unknown, string>([
  [Object, 't.object({ … }), t.record(Value) or t.any'],
  [Array, 't.array(Item)'],
  [Set, 't.set(Item)'],
  [Map, 't.map(Key, Value)'],
  [Function, '@JsonIgnore()'],
  [Symbol, '@JsonIgnore()'],
  [Promise, 'the type of its result'],
]);

const invalid = (mistake: string): Type => ({ kind: 'invalid', of: [], detail: mistake });

function isThunk(type: Class): boolean {
  const prototype = Object.getOwnPropertyDescriptor(type, 'prototype');
  // A thunk compiled to ES5 has a prototype, but no name and nothing on it.
  return !prototype || (prototype.writable === true && !type.name && Reflect.ownKeys(prototype.value).length === 1);
}

/** A type with more refinements, and otherwise the same. */
export function withRefinements(given: TypeLike, added: readonly Refinement[] = []): ResolvedType {
  const type = resolveType(given);
  if (added.length === 0 || type.kind === 'invalid') return type;
  if (!['optional', 'nullable', 'embedded'].includes(type.kind)) {
    return { ...type, refinements: [...(type.refinements ?? []), ...added] };
  }
  // They are about the value inside, which is left unresolved since it may hold this very type.
  return { ...type, of: added.reduce((of, detail) => [{ kind: 'refined', of, detail }], type.of) };
}

function resolveOnce(type: TypeLike): Type {
  if (typeof type === 'object') {
    if (!Array.isArray(type.of)) {
      return invalid('an object is not a type; use t.object({ … }), t.array(Item) or t.enum(E)');
    }
    if (type.kind === 'refined') return withRefinements(type.of[0] as TypeLike, [type.detail as Refinement]);
    if (type.kind !== 'generic') return type;
    const generic = resolveType(type.detail as TypeLike);
    return generic.kind === 'class'
      ? { ...generic, of: type.of }
      : invalid('t.generic needs a class as its first argument');
  }
  if (type === ExactNumber) return EXACT_NUMBER;
  if (VAGUE.has(type)) return invalid(`${type.name} does not say what it holds; use ${VAGUE.get(type)}`);
  if (!isThunk(type as Class)) return { kind: 'class', of: [], detail: type };
  try {
    return resolveType((type as () => TypeLike)());
  } catch (error) {
    return invalid(`its type's thunk threw (${error}); load the class before the first call that needs it`);
  }
}

/**
 * A type as a descriptor, with thunks called and built-in constructors replaced. A class, generic or not, has the
 * kind `'class'`, the class as `detail` and its arguments as `of`. What is no type has the kind `'invalid'`.
 * A refined type is the type that it refines, with `refinements`.
 */
export function resolveType(type: TypeLike): ResolvedType {
  if (Object(type) !== type) {
    return invalid(
      type
        ? `${JSON.stringify(String(type))} is not a type; use a descriptor such as t.string`
        : `${type} is not a type; for a class that loads later, write () => TheClass, and give t.array and its like their argument`,
    );
  }
  let found = resolved.get(type);
  if (!found) {
    found = resolveOnce(type);
    if (found.kind !== 'invalid') resolved.set(type, found);
  }
  return found;
}

/** A text that is the same for types that are built alike, so that a descriptor made per call finds its plan. */
export function typeKey(given: TypeLike, refined = true): string {
  const { kind, of, detail, refinements } = resolveType(given);
  if (of.length === 0 && detail === undefined && !refinements) return kind;
  const seen = new Map<Type, number>();
  const keyOf = (part: TypeLike): string => {
    const type = resolveType(part);
    if (seen.has(type)) return `^${seen.get(type)}`;
    if (type.of.length > 0) seen.set(type, seen.size);
    const detail = ['object', 'enum', 'literal'].includes(type.kind)
      ? contentKey(type.detail, 2)
      : identityKey(type.detail);
    const refinements = refined ? type.refinements?.map((each) => identityKey(each.key ?? each)) : undefined;
    return `${type.kind}${detail}${refinements ? `[${refinements}]` : ''}(${type.of.map(keyOf)})`;
  };
  return keyOf(given);
}

/** Whether `test` holds for a type or any that it is built from. */
export function someType(given: TypeLike, test: (type: Type) => boolean, seen = new Set<Type>()): boolean {
  const type = resolveType(given);
  return !seen.has(type) && (test(type) || type.of.some((part) => someType(part, test, seen.add(type))));
}

/** A member's type with each `t.param` replaced by its argument, where there is one. */
export function applyArguments(given: TypeLike, args: readonly TypeLike[], done = new Map<Type, Type>()): TypeLike {
  if (args.length === 0 || !someType(given, ({ kind }) => kind === 'param')) return given;
  const type = resolveType(given);
  if (type.kind === 'param') {
    const argument = args[type.detail as number];
    return argument && type.refinements ? withRefinements(argument, type.refinements) : (argument ?? type);
  }
  if (!done.has(type)) {
    const of: TypeLike[] = [];
    done.set(type, { ...type, of });
    of.push(...type.of.map((part) => applyArguments(part, args, done)));
  }
  return done.get(type) as Type;
}

/** Whether a type, or one of its alternatives, is optional or nullable. */
export function admits(given: TypeLike, kind: 'optional' | 'nullable', seen?: Type[]): boolean {
  const type = resolveType(given);
  if (type.kind === 'literal' || type.kind === 'enum') {
    return kind === 'nullable' && (type.detail as { values: Literal[] }).values.includes(null);
  }
  if ((type.kind !== 'optional' && type.kind !== 'nullable' && type.kind !== 'union') || seen?.includes(type)) {
    return false;
  }
  return type.kind === kind || type.of.some((part) => admits(part, kind, (seen ?? []).concat(type)));
}

/** A type without the `t.optional` and `t.nullable` around it. */
export function presentType(given: TypeLike, seen?: Type[]): ResolvedType {
  const type = resolveType(given);
  const wraps = (type.kind === 'optional' || type.kind === 'nullable') && !seen?.includes(type);
  return wraps ? presentType(type.of[0] as TypeLike, (seen ?? []).concat(type)) : type;
}

const HOLDERS = ['optional', 'nullable', 'array', 'set', 'map', 'record', 'embedded', 'union', 'tuple', 'codec'];

/** The classes and `t.object`s that a type's values are, or hold as the content of lists and maps. */
export function heldObjects(given: TypeLike, seen?: Set<Type>): Type[] {
  const type = resolveType(given);
  if (type.kind === 'class' || type.kind === 'object') return [type];
  // An add-on's descriptor is taken to hold all that it is made of.
  const holds = type.of.length > 0 && (HOLDERS.includes(type.kind) || 'factory' in Object(type.detail));
  if (!holds || seen?.has(type)) return [];
  const around = (seen ?? new Set<Type>()).add(type);
  return type.of.slice(type.kind === 'map' ? 1 : 0).flatMap((part) => heldObjects(part, around));
}

export function heldClasses(type: TypeLike): Class[] {
  return heldObjects(type)
    .filter(({ kind }) => kind === 'class')
    .map(({ detail }) => detail as Class);
}

/** The one class that a type holds, if there is just one. */
export function contentClass(type: TypeLike): Class | undefined {
  const [first, second] = heldClasses(type);
  return second ? undefined : first;
}
