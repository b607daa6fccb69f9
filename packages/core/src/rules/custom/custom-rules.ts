import {
  type Class,
  type Deserializer,
  lineageOf,
  type Serializer,
  type Traits,
  type Type,
  type TypeLike,
} from '@mapwright/annotations';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import { resolveType, typeKey } from '../../model/types.js';
import { skipping } from '../../plan/sites.js';
import { kindOfCollection } from '../containers/collection-classes.js';
import { wrapReader } from '../wrap-reader.js';
import { deserializingReader, serializingWriter } from './user-functions.js';

const isWrapper = ({ kind }: Type): boolean => kind === 'optional' || kind === 'nullable';

const CONTAINERS: Readonly<Record<string, string>> = { array: 'list', set: 'list', map: 'map', record: 'map' };

/**
 * The type that `as` puts in the place of `type`. On a list or a map, a class stands for the content, unless it is
 * itself such a collection.
 */
function replacement(type: Type, as: TypeLike, planner: Planner): Type | undefined {
  const other = resolveType(as);
  const container = CONTAINERS[type.kind] ?? kindOfCollection(type, planner);
  if (!container || other.kind !== 'class') return other;
  const of =
    other.of.length > 0 ? other.of : type.kind === 'record' && type.of.length === 1 ? [String, ...type.of] : type.of;
  return kindOfCollection({ ...other, of }, planner) === container ? { ...other, of } : undefined;
}

function without(site: Site, trait: keyof Traits): Site {
  return { ...site, traits: { ...site.traits, [trait]: undefined } };
}

/** `@JsonSerialize` and `@JsonDeserialize` on a property. They never see the null of a nullable type. */
export const propertyCustoms: RuleFactory = {
  reader(type, site, planner) {
    const { deserialize } = site.traits;
    if (!deserialize || isWrapper(type)) return undefined;
    const rest = without(site, 'deserialize');
    if (deserialize.using) return deserializingReader(deserialize.using, type, rest, planner);
    const other = deserialize.as && replacement(type, deserialize.as, planner);
    return other && planner.reader(other, rest);
  },
  writer(type, site, planner) {
    const { serialize } = site.traits;
    if (!serialize || isWrapper(type)) return undefined;
    const rest = without(site, 'serialize');
    if (serialize.using) return serializingWriter(serialize.using, type, rest, planner);
    const other = serialize.as && replacement(type, serialize.as, planner);
    return other && planner.writer(other, { ...rest, declared: 'as' });
  },
};

type Tables = 'serializers' | 'deserializers' | 'codecs' | 'abstractTypes';

/** Whether a table's entry is for `type`. A cloned constructor, which shares its prototype, is the same class. */
function covers(covered: TypeLike, type: TypeLike): boolean {
  const [a, b] = [resolveType(covered), resolveType(type)];
  const bare = a.kind === 'class' && b.kind === 'class' && a.of.length + b.of.length === 0;
  return bare
    ? (a.detail as Class).prototype === (b.detail as Class).prototype
    : typeKey(a) === typeKey(b) || typeKey(a) === typeKey(b, false);
}

/** What the last module to have one has for a type in `tables` or, with `inherits`, for the nearest of its parents. */
function lookUp(
  type: Type,
  tables: readonly Tables[],
  site: Site,
  planner: Planner,
  inherits: boolean,
): [Tables, object] | undefined {
  if (planner.settings.modules.length === 0) return undefined;
  const entries = planner.settings.modules
    .toReversed()
    .flatMap((module) =>
      tables.flatMap((table) =>
        [...(module[table] ?? [])].reverse().map(([covered, value]) => ({ table, covered, value })),
      ),
    )
    .filter(({ value }) => !site.skip?.includes(value));
  const parents = type.kind === 'class' && entries.length > 0 ? lineageOf(type.detail as Class).reverse() : [];
  // `Number` covers every descriptor that reads as a number.
  const wider = ['int', 'float', 'double'].includes(type.kind) ? [Number] : parents.slice(0, inherits ? undefined : 1);
  const found = [type, ...wider].map((each) => entries.find(({ covered }) => covers(covered, each))).find(Boolean);
  return found && [found.table, found.value];
}

function ownTraits(type: Type, planner: Planner): Traits {
  return type.kind === 'class' ? planner.traitsOf(type.detail as Class) : {};
}

/** Keeps a generic class's arguments when another class takes its place. */
function inPlaceOf(type: Type, other: TypeLike): Type {
  const found = resolveType(other);
  return found.kind === 'class' && type.kind === 'class' && found.of.length === 0 ? { ...found, of: type.of } : found;
}

/** Modules' tables, and then `@JsonSerialize` and `@JsonDeserialize` on a class. */
export const typeCustoms: RuleFactory = {
  reader(type, site, planner) {
    const { using, as } = ownTraits(type, planner).deserialize ?? {};
    const [table, found] = lookUp(type, ['deserializers', 'codecs', 'abstractTypes'], site, planner, false) ?? [];
    const custom = found ?? [using, as].find((given) => given && !site.skip?.includes(given));
    if (!custom) return undefined;
    if (table === 'deserializers' || custom === using) {
      return deserializingReader(custom as Deserializer, type, site, planner);
    }
    const other = planner.reader(inPlaceOf(type, custom as TypeLike), skipping(site, custom));
    return table === 'codecs' ? { ...wrapReader(other, (_node, _context, proceed) => proceed()), type } : other;
  },

  writer(type, site, planner) {
    const { using, as } = ownTraits(type, planner).serialize ?? {};
    const [table, found] = lookUp(type, ['serializers', 'codecs'], site, planner, true) ?? [];
    const custom = found ?? [using, as].find((given) => given && !site.skip?.includes(given));
    if (!custom) return undefined;
    if (table === 'serializers' || custom === using) {
      return serializingWriter(custom as Serializer, type, site, planner);
    }
    const codec = table && planner.writer(custom as TypeLike, skipping(site, custom));
    if (codec) return { wire: codec.wire, write: (value, context) => codec.write(value, context) };
    const actual = site.actual ?? (type.detail as Class);
    return planner.writer(inPlaceOf(type, custom as TypeLike), { ...skipping(site, custom), declared: 'as', actual });
  },
};
