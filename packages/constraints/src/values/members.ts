import { type Class, type Path, type Type, type TypeLike, t } from '@mapwright/annotations';
import { type Context, type Planner, type Property, presentType } from '@mapwright/core/extension';

/** One value directly inside another: an item, an entry or a property. */
export interface Member {
  /** What code calls it. */
  readonly key: unknown;
  /** The wire names or the index that lead to it. */
  readonly path: Path;
  readonly value: unknown;
  readonly type: TypeLike;
  /** Whether input can give it. */
  readonly settable: boolean;
  /** Whether its own members stand among its owner's. */
  readonly inline?: boolean;
  readonly property?: Property;
}

/** A `Map`, or another library's. */
export const isTable = (value: object): value is ReadonlyMap<unknown, unknown> =>
  Symbol.iterator in value && 'get' in value && 'has' in value;

export const isList = (value: object): value is Iterable<unknown> =>
  Array.isArray(value) || (Symbol.iterator in value && !isTable(value) && !ArrayBuffer.isView(value));

/** The class of an instance, or `undefined` for a plain object of any realm. */
export function classOf(value: object): Class | undefined {
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? prototype.constructor : undefined;
}

const known = new WeakMap<Planner, WeakMap<Type, Map<unknown, readonly Property[]>>>();

/** The properties of an object: those of its own class, which may be a subclass, or else of the declared type. */
export function propertiesOf(value: object, type: Type, planner: Planner): readonly Property[] {
  const own = type.kind === 'object' ? undefined : classOf(value);
  if (!own && type.kind !== 'class' && type.kind !== 'object') return [];
  const byType = known.get(planner) ?? new WeakMap<Type, Map<unknown, readonly Property[]>>();
  const byClass = byType.get(type) ?? new Map<unknown, readonly Property[]>();
  if (!byClass.has(own)) {
    const actual = own ? { kind: 'class', of: type.kind === 'class' ? type.of : [], detail: own } : type;
    known.set(planner, byType.set(type, byClass.set(own, planner.propertiesOf(actual))));
  }
  return byClass.get(own) as readonly Property[];
}

function memberOf(owner: object, property: Property, context: Context): Member {
  const { member, readName, traits, type, get } = property;
  const inline = Boolean(traits.unwrapped || traits.anySetter || traits.anyGetter);
  const rest = traits.anySetter?.type;
  const value = get ? get(owner, context) : traits.anySetter ? undefined : Reflect.get(owner, member);
  return {
    key: member,
    path: inline || traits.value ? [] : (traits.path ?? [readName]),
    // A setter method with no getter shows nothing.
    value: typeof value === 'function' ? undefined : value,
    type: rest && !(type && presentType(type).refinements) ? t.optional(t.record(rest)) : (type ?? t.any),
    settable:
      !(traits.ignore || traits.access === 'read-only') && (traits.inject ?? traits.backReference) === undefined,
    inline,
    property,
  };
}

const CONTAINERS = ['array', 'set', 'map', 'record', 'class'];

const entry = (key: unknown, value: unknown, type: TypeLike | undefined): Member => ({
  key,
  path: [typeof key === 'number' ? key : String(key)],
  value,
  type: type ?? t.any,
  settable: true,
});

/** All that a value holds, hidden members included, each with its declared type. */
export function membersOf(value: object, type: Type, planner: Planner, context: Context): Member[] {
  const content = CONTAINERS.includes(type.kind) ? type.of.at(-1) : undefined;
  const properties = Array.isArray(value) || type.kind === 'record' ? [] : propertiesOf(value, type, planner);
  if (properties.length > 0 || type.kind === 'object') {
    const declared = properties.map((property) => memberOf(value, property, context));
    const own = classOf(value);
    if (!own || !planner.traitsOf(own).autoDetect) return declared;
    const others = Object.entries(value).filter(([key]) => !properties.some(({ member }) => member === key));
    return [...declared, ...others.map(([key, held]) => entry(key, held, undefined))];
  }
  if (isTable(value)) return [...value].map(([key, held]) => ({ ...entry(key, held, content), path: [String(key)] }));
  if (isList(value)) {
    return [...value].map((item, index) => entry(index, item, type.kind === 'tuple' ? type.of[index] : content));
  }
  const entries = ArrayBuffer.isView(value) ? [] : Object.entries(value);
  return entries.map(([key, held]) => entry(key, held, type.kind === 'record' ? content : undefined));
}
