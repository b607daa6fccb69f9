// An external type id is a property of the value's owner. It is added to the owner as a companion property, whose
// getter computes the id from the value. Properties that name the same id share one companion.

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
import { type ExternalTrait, PROPAGATING_FACTORY, traitOf, type ValueIds } from '../traits.js';
import { hasId, idName, type TypeInfo } from '../type-info.js';
import { idFinder, idProperty } from './id-property.js';
import { anyId, idCoercionTraits } from './id-rules.js';
import type { Id } from './ids.js';
import type { OneOf } from './listed-types.js';

/** The outermost type info of a property that holds one polymorphic value. */
function infoFor({ type = t.any, traits }: Property, planner: Planner): TypeInfo | undefined {
  const { kind, detail } = presentType(type);
  const own = traitOf(traits, 'polymorphism.info')?.info;
  if (kind === 'class') return own ?? levelsOf(detail as Class, planner)[0]?.info;
  if (kind === 'oneOf') return own ?? (detail as OneOf).info;
  return kind === 'any' ? own : undefined;
}

/** A property that has an external id. */
interface ExternalIdUser {
  readonly property: Property;
  readonly external: ExternalTrait;
}

/** The one property of an owner that holds the id for all those that name it. */
interface SharedId {
  readonly companion: Property;
  readonly users: ExternalIdUser[];
}

const sharedIds = /* @__PURE__ */ new WeakMap<PropertyScope, Map<string, SharedId>>();

function idsOf({ property, external }: ExternalIdUser, owner: unknown, context: Context): ValueIds | undefined {
  // A closed property is not written, so it does not affect the id.
  const value = external.idsOf && property.get?.(owner, context);
  return value === undefined || value === null ? undefined : external.idsOf?.(value, context);
}

/** An id that selects the right subtype for every property that shares it. */
function commonId(owner: unknown, users: readonly ExternalIdUser[], name: string, context: Context): Id | undefined {
  if (users.length === 1) return idsOf(users[0] as ExternalIdUser, owner, context)?.own[0];
  const all = users.flatMap((each) => {
    const ids = idsOf(each, owner, context);
    return ids ? [{ ids, member: each.property.member }] : [];
  });
  const candidates = all.flatMap(({ ids }) => ids.own);
  const id = candidates.find((each) => all.every(({ ids }) => ids.accepts(String(each))));
  if (id === undefined && candidates.length > 0) {
    const text = `${all.map(({ member }) => member).join(' and ')} share this type id, but no id names the subtype of each`;
    context.enter(name);
    context.fail('invalid-value', text, undefined, 'give each a type id of its own with @JsonTypeInfo');
    context.depth--;
  }
  return id;
}

function sharedIdFor(info: TypeInfo, { direction }: PropertyScope): SharedId {
  const users: ExternalIdUser[] = [];
  // The id last computed, to tell it from the value of an owner's member of the same name. It is written at once, so
  // calls cannot interleave.
  let last: Id | undefined;
  const get: Property['get'] = (owner, context) => {
    last = commonId(owner, users, idName(info), context);
    return last;
  };
  const base = idProperty(info);
  // It is an ordinary property of the owner's, which a format places as it does the others.
  const companion: Property = {
    ...base,
    type: anyId(() => users.flatMap(({ external }) => external.known?.() ?? [])),
    traits: { ...base.traits, ...idCoercionTraits((value) => value === last, false) },
    meta: undefined,
    get: direction === 'write' ? get : undefined,
  };
  return { companion, users };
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
  const { companion, users } = shared;
  const external: ExternalTrait = { find: idFinder(companion, site, planner), factory: PROPAGATING_FACTORY };
  users.push({ property, external });
  return { property: { ...property, traits: { ...property.traits, 'polymorphism.external': external } }, companion };
};
