import type { Class, Traits, Type, TypeLike } from '@mapwright/annotations';
import type { Module, TypeTable } from '../../contract/module.js';
import { type Planner, type RuleFactory, type Site, skipping } from '../../contract/planner.js';
import { lineageOf } from '../../model/classes.js';
import { resolveType, typeKey } from '../../model/types.js';
import { deserializingReader, serializingWriter } from './user-functions.js';

const isWrapper = ({ kind }: Type): boolean => kind === 'optional' || kind === 'nullable';

/** On a list or a map, `as` a class means its content. */
function appliesHere(type: Type, { using, as }: { using?: unknown; as?: TypeLike }): boolean {
  const holdsOthers = ['array', 'set', 'map', 'record'].includes(type.kind);
  return !isWrapper(type) && Boolean(using || (as && !(holdsOthers && resolveType(as).kind === 'class')));
}

function without(site: Site, trait: keyof Traits): Site {
  return { ...site, traits: { ...site.traits, [trait]: undefined } };
}

/** `@JsonSerialize` and `@JsonDeserialize` on a property. They never see the null of a nullable type. */
export const propertyCustoms: RuleFactory = {
  reader(type, site, planner) {
    const { deserialize } = site.traits;
    if (!deserialize || !appliesHere(type, deserialize)) return undefined;
    const rest = without(site, 'deserialize');
    return deserialize.using
      ? deserializingReader(deserialize.using, type, rest, planner)
      : planner.reader(deserialize.as as TypeLike, rest);
  },
  writer(type, site, planner) {
    const { serialize } = site.traits;
    if (!serialize || !appliesHere(type, serialize)) return undefined;
    const rest = without(site, 'serialize');
    return serialize.using
      ? serializingWriter(serialize.using, type, rest, planner)
      : planner.writer(serialize.as as TypeLike, { ...rest, declared: true });
  },
};

/** What the modules' `tables` have for a type or, with `inherits`, for the nearest of its parents. */
function lookUp<T extends object>(
  type: Type,
  table: (module: Module) => TypeTable<T> | undefined,
  site: Site,
  planner: Planner,
  inherits = false,
): T | undefined {
  const entries = planner.settings.modules
    .flatMap((module) => [...(table(module) ?? [])])
    .filter(([, value]) => !site.skip?.includes(value));
  if (entries.length === 0) return undefined;
  const bare =
    type.kind === 'class'
      ? lineageOf(type.detail as Class)
          .reverse()
          .slice(0, inherits ? undefined : 1)
      : [];
  // `Number` covers every descriptor that reads as a number.
  const keys = [type, ...bare, ...(type.kind === 'int' || type.kind === 'float' ? [Number] : [])].map(typeKey);
  return keys.map((key) => entries.findLast(([covered]) => typeKey(covered) === key)?.[1]).find(Boolean);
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
    const fresh = <T extends object>(value: T | undefined): T | undefined =>
      value && !site.skip?.includes(value) ? value : undefined;
    const fromModule = lookUp(type, (module) => module.deserializers, site, planner);
    const codec = lookUp(type, (module) => module.codecs, site, planner);
    const deserializer = fromModule ?? (codec ? undefined : fresh(using));
    if (deserializer) return deserializingReader(deserializer, type, site, planner);
    const other = codec ?? lookUp(type, (module) => module.abstractTypes, site, planner) ?? fresh(as);
    return other && planner.reader(inPlaceOf(type, other), skipping(site, other));
  },

  writer(type, site, planner) {
    const { using, as } = ownTraits(type, planner).serialize ?? {};
    const fromModule = lookUp(type, (module) => module.serializers, site, planner, true);
    const codec = lookUp(type, (module) => module.codecs, site, planner, true);
    const serializer = fromModule ?? (codec || !using || site.skip?.includes(using) ? undefined : using);
    if (serializer) return serializingWriter(serializer, type, site, planner);
    if (codec) return planner.writer(codec, skipping(site, codec));
    return as && !site.skip?.includes(as)
      ? planner.writer(inPlaceOf(type, as), { ...skipping(site, as), declared: true })
      : undefined;
  },
};
