import type { Annotation, Anything, Class, Traits } from '@mapwright/annotations';
import { getData, setOwn } from './classes.js';

/** `key` is there when the function does no more than use that key, so that generated code may do the same. */
export type Getter = ((owner: Anything) => unknown) & { readonly key?: string };
export type Setter = ((owner: Anything, value: unknown) => void) & { readonly key?: string };

/** A field, accessor, method or parameter, with what its decorators say. */
export interface Member {
  readonly name: string;
  readonly kind: 'field' | 'accessor' | 'method' | 'parameter';
  readonly traits: Traits;
  /** For a method, this gets the function. */
  readonly get?: Getter;
  readonly set?: Setter;
  /** For a method, how many parameters it declares. */
  readonly arity?: number;
  /** The type that `emitDecoratorMetadata` left. */
  readonly emitted?: unknown;
}

/** Decorators of one class or member in one layer. Lists add up there, while a later layer replaces them. */
export function mergeTraits(annotations: readonly Annotation[]): Traits {
  const traits: Record<string, unknown> = {};
  for (const annotation of annotations) {
    for (const key of Object.keys(annotation.traits)) {
      const value = annotation.traits[key];
      const adds = key === 'aliases' || key === 'views' || key === 'ignoreProperties';
      if (value !== undefined) traits[key] = adds ? [...(value as []), ...((traits[key] as []) ?? [])] : value;
    }
  }
  return traits;
}

/** A later layer's traits over an earlier one's. An ignore list that only sets options leaves the names hidden. */
export function overlay(earlier: Traits | undefined, later: Traits): Traits {
  if (!earlier) return later;
  const lists = later.ignoreProperties;
  const keepsNames = lists && earlier.ignoreProperties && lists.every(({ names }) => !names);
  return {
    ...earlier,
    ...later,
    ...(keepsNames && { ignoreProperties: [...lists, ...(earlier.ignoreProperties ?? [])] }),
  };
}

export function fieldMember(key: string, traits: Traits = {}): Member {
  if (key in Object.prototype) {
    const set: Setter = (owner, value) => setOwn(owner, key, value);
    return { name: key, kind: 'field', traits, get: (owner) => getData(owner, key), set };
  }
  const get = (owner: Anything): unknown => owner[key];
  const set = (owner: Anything, value: unknown): void => {
    owner[key] = value;
  };
  get.key = key;
  set.key = key;
  return { name: key, kind: 'field', traits, get, set };
}

const ABSENT: PropertyDescriptor = {};

function findDescriptor(holder: object | null, key: string): PropertyDescriptor | undefined {
  if (!holder || holder === Object.prototype || key === 'constructor') return undefined;
  return Object.getOwnPropertyDescriptor(holder, key) ?? findDescriptor(Object.getPrototypeOf(holder), key);
}

/** A copy or a row that stands in for an instance lacks the class's accessors, so they run on it where they can. */
function orBorrowed(type: Class, name: string, get: (owner: object) => unknown): Getter {
  return (owner) => {
    if (owner instanceof type) return get(owner as object);
    if (name in owner) return getData(owner, name);
    try {
      return get(owner);
    } catch {
      return undefined;
    }
  };
}

/** The member `key` of a class's instances, as its prototype shows it. `declaredAs` is what its decorator stood on. */
export function publicMember(type: Class, key: string, traits: Traits, declaredAs?: Annotation['on']): Member {
  const field = fieldMember(key, traits);
  const { get, set, value } = findDescriptor(type.prototype as object, key) ?? ABSENT;
  // An ORM that tracks changes puts a lone setter on the prototype, which makes the field on its first call.
  // Where no decorator tells, it is known by its name: one that is written in a class is called `set key`.
  if (set && !get && (declaredAs ? declaredAs === 'field' : !set.name.startsWith('set '))) return field;
  if (get || set) {
    const read =
      get && orBorrowed(type, key, (owner) => (owner instanceof type ? (owner as Anything)[key] : get.call(owner)));
    return { ...field, kind: 'accessor', get: read, set: set && field.set };
  }
  if (typeof value !== 'function' && traits.role !== 'getter' && traits.role !== 'setter') return field;
  return { name: key, kind: 'method', traits, arity: value?.length, get: (owner) => owner[key] ?? value };
}

/** A `#private` member, which only its standard decorators can reach. Its name drops the `#`. */
export function privateMember(type: Class, annotations: readonly Annotation[], traits: Traits): Member {
  const { kind, get, set } = Object.assign(
    {},
    ...annotations.map(({ hidden }) => hidden),
  ) as Required<Annotation>['hidden'];
  const name = String(annotations[0]?.key).slice(1);
  return {
    name,
    traits,
    set,
    kind: kind === 'field' || kind === 'method' ? kind : 'accessor',
    get: get && orBorrowed(type, name, get),
  };
}

/** Calls a method member on `owner`. */
export function callMember(member: Member, owner: object, ...args: unknown[]): unknown {
  const method = member.get?.(owner);
  return typeof method === 'function' ? method.apply(owner, args) : method;
}
