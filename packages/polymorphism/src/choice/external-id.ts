import { type Class, t } from '@mapwright/annotations';
import {
  type Context,
  type Planner,
  type Property,
  type PropertyScope,
  presentType,
  type RuleFactory,
} from '@mapwright/core/extension';
import { levelsOf } from '../hierarchy/levels.js';
import { CARRIER, type ExternalTrait, traitOf, type ValueIds } from '../traits.js';
import { hasId, idName, type TypeInfo } from '../type-info.js';
import { idFinder, idProperty } from './id-property.js';
import { anyId, takingMembersKind } from './id-rules.js';
import type { Id } from './ids.js';
import type { OneOf } from './list-choice.js';

/** The outermost type info of a property that holds one polymorphic value. */
function infoFor({ type = t.any, traits }: Property, planner: Planner): TypeInfo | undefined {
  const { kind, detail } = presentType(type);
  const own = traitOf(traits, 'polymorphism.info')?.info;
  if (kind === 'class') return own ?? levelsOf(detail as Class, planner)[0]?.info;
  if (kind === 'oneOf') return own ?? (detail as OneOf).info;
  return kind === 'any' ? own : undefined;
}

/** A property that has an external id. */
interface Described {
  readonly property: Property;
  readonly external: ExternalTrait;
}

/** The one property of an owner that holds the id for all those that name it. */
interface SharedId {
  readonly companion: Property;
  readonly described: Described[];
}

const sharedIds = /* @__PURE__ */ new WeakMap<PropertyScope, Map<string, SharedId>>();

function idsOf({ property, external }: Described, owner: unknown, context: Context): ValueIds | undefined {
  // A closed property has no writer, and so no say.
  const value = external.idsOf && property.get?.(owner, context);
  return value === undefined || value === null ? undefined : external.idsOf?.(value, context);
}

/** An id with which each of the values reads back as what it is. */
function commonId(owner: unknown, described: readonly Described[], name: string, context: Context): Id | undefined {
  if (described.length === 1) return idsOf(described[0] as Described, owner, context)?.own[0];
  const all = described.flatMap((each) => {
    const ids = idsOf(each, owner, context);
    return ids ? [{ ids, member: each.property.member }] : [];
  });
  const candidates = all.flatMap(({ ids }) => ids.own);
  const id = candidates.find((each) => all.every(({ ids }) => ids.takes(String(each))));
  if (id === undefined && candidates.length > 0) {
    const text = `${all.map(({ member }) => member).join(' and ')} share this type id, but no id names the subtype of each`;
    context.enter(name);
    context.fail('invalid-value', text, undefined, 'give each a type id of its own with @JsonTypeInfo');
    context.depth--;
  }
  return id;
}

function sharedIdFor(info: TypeInfo, { direction }: PropertyScope): SharedId {
  const described: Described[] = [];
  // Tells the id from a value of the owner's own member. It is written as soon as it is given, so no call sees another's.
  let last: Id | undefined;
  const get: Property['get'] = (owner, context) => {
    last = commonId(owner, described, idName(info), context);
    return last;
  };
  const base = idProperty(info);
  // It is an ordinary property of the owner's, which a format places as it does the others.
  const companion: Property = {
    ...base,
    type: anyId(() => described.flatMap(({ external }) => external.known?.() ?? [])),
    traits: { ...base.traits, ...takingMembersKind((value) => value === last, false) },
    meta: undefined,
    get: direction === 'write' ? get : undefined,
  };
  return { companion, described };
}

/** Gives a property with an external type id the companion that holds it. */
export const addExternalId: RuleFactory['expand'] = (property, scope, site, planner) => {
  const { owner } = scope;
  const info = infoFor(property, planner);
  if (info?.include !== 'external-property' || !hasId(info) || property.traits.unwrapped) return undefined;
  if (property.traits.path || planner.traitsOf(owner).format?.shape === 'array') {
    planner.report(
      { label: `${owner.name}.${property.member}` },
      "an external type id needs a name beside the property's own, which @JsonPath and the shape 'array' leave no room for; use include: 'property'",
    );
  }
  const byName = sharedIds.get(scope) ?? new Map<string, SharedId>();
  const shared = byName.get(idName(info)) ?? sharedIdFor(info, scope);
  sharedIds.set(scope, byName.set(idName(info), shared));
  const { companion, described } = shared;
  const external: ExternalTrait = { find: idFinder(companion, site, planner), factory: CARRIER };
  described.push({ property, external });
  return { property: { ...property, traits: { ...property.traits, 'polymorphism.external': external } }, companion };
};
