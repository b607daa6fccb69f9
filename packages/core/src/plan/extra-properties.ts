import type { Class, Traits } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import type { Direction, Property, PropertyScope, RuleFactory } from '../contract/planner.js';
import { presentType, someType } from '../model/types.js';
import { type AccessDecision, isNameless, wireNames } from './binding.js';
import { type ObjectScope, withAffixes } from './object-scope.js';
import type { PlannedProperty } from './property-members.js';
import { factoriesIn } from './sites.js';

function hasNameOf(other: Property, property: Property, direction: Direction): boolean {
  const name = `${direction}Name` as const;
  return property[name] === other[name] && !isNameless(property) && !property.traits.path;
}

function indexOfNamesake(other: Property, own: readonly AccessDecision[], direction: Direction): number {
  return own.findIndex(({ property, open }) => open && hasNameOf(other, property, direction));
}

/** The traits of an added property, such as a type id, whose factories convert it to the type of a member. */
function adaptersOf({ traits }: Property): Traits {
  return Object.fromEntries(Object.entries(traits).filter(([, trait]) => factoriesIn({ trait }).length > 0));
}

/** A member that holds an added property's value. */
function withAdapters(member: PlannedProperty, added: Property): PlannedProperty {
  return { ...member, traits: { ...member.traits, ...adaptersOf(added) } };
}

/** An extra property that stands in for a member. If it can adapt, it takes the member's type: a number stays one. */
function replacingMember(extra: Property, twin: AccessDecision | undefined): Property {
  const { type, traits, get: getOwn } = twin?.property ?? {};
  if (!twin || !type || factoriesIn(extra.traits).length === 0) return extra;
  // A closed member's type has not had to be bindable.
  if (!twin.open && someType(type, ({ kind }) => ['class', 'param', 'invalid'].includes(kind))) return extra;
  const get: Property['get'] = (owner, context) => {
    const [value, own] = [extra.get?.(owner, context), getOwn?.(owner, context)];
    // Where the type allows several kinds, the member's value tells which.
    return typeof own !== 'object' && String(own) === String(value) ? own : value;
  };
  return { ...extra, type, traits: { format: traits?.format, ...extra.traits }, get: twin.open ? get : extra.get };
}

/** `property`, with its value from `first` or else from `second`. */
function withFallbackGetter(property: PlannedProperty, first: Property, second: Property): PlannedProperty {
  const get: Property['get'] = (owner, context) => {
    // Both getters are called, because the rule that added one counts on that to know that the object is written.
    const [value, other] = [first.get?.(owner, context), second.get?.(owner, context)];
    return value ?? other ?? value;
  };
  return { ...property, get };
}

/** Fits a site's extra properties to the class's own, one of which may have the same name. */
export function withExtras(
  properties: readonly PlannedProperty[],
  extras: readonly Property[],
  direction: Direction,
  mayOpen: (property: PlannedProperty) => boolean,
): { added: Property[]; own: AccessDecision[] } {
  const own = properties.map((property): AccessDecision => ({ property, open: mayOpen(property) }));
  const added = extras.flatMap((extra) => {
    const index = indexOfNamesake(extra, own, direction);
    const twin = own[index] ?? own.find(({ property }) => hasNameOf(extra, property, direction));
    if (!twin?.open) return [replacingMember(extra, twin)];
    const property = { ...withAdapters(twin.property, extra), meta: extra.meta };
    const open = direction === 'read' || extra.shared === true;
    own[index] = {
      open,
      keptFor: 'always',
      property:
        direction === 'read' ? { ...property, ifUnset: !extra.shared } : withFallbackGetter(property, property, extra),
    };
    return open ? [] : [replacingMember(extra, twin)];
  });
  return { added, own };
}

/** A property that is open as long as any of `needing` is. */
function openWithAny(property: PlannedProperty, needing: readonly Property[], scope: ObjectScope): AccessDecision {
  const [gatedAs, second, third] = needing;
  if (!third) return { property, open: true, gatedAs, keptFor: second };
  // A binding can follow the gates of two properties. For more, it is always kept, and its getter asks the mask.
  const names = needing.map((each) => wireNames(each, scope).map((name) => withAffixes(name, scope.site)));
  const isNeeded = ({ modes: { mask } }: Context): boolean => !mask || names.some((each) => mask.inside(each));
  const get: Property['get'] = (owner, context) => (isNeeded(context) ? property.get?.(owner, context) : undefined);
  return {
    property: scope.direction === 'write' ? { ...property, get } : property,
    open: true,
    gatedAs,
    keptFor: 'always',
  };
}

/**
 * Lets factories give properties companions, such as an external type id. Several properties may be given the same
 * one, and one that the class has already is shared.
 */
export function withCompanions(decided: readonly AccessDecision[], scope: ObjectScope): AccessDecision[] {
  const { model, site, direction, planner } = scope;
  // A factory knows the properties of one object by this.
  const siblings: PropertyScope = { owner: model.type, direction };
  const needing = new Map<Property, Property[]>();
  const own = [...decided];
  const companions = decided.map(({ property, open }, index) => {
    const type = property.type && presentType(property.type);
    const factories = factoriesIn(property.traits);
    if (type?.detail) {
      factories.push(
        ...factoriesIn(type.kind === 'class' ? planner.traitsOf(type.detail as Class) : { detail: type.detail }),
      );
    }
    for (let at = 0; at < factories.length; at++) {
      const factory = factories[at] as RuleFactory;
      const expansion = factory.expand?.(property, siblings, site, planner);
      if (!expansion) continue;
      const { companion } = expansion;
      own[index] = { property: expansion.property, open };
      if (open) needing.set(companion, [...(needing.get(companion) ?? []), property]);
      return companion;
    }
    return undefined;
  });
  if (!companions.some(Boolean)) return own;

  const placed = decided.map(({ property, open }, index): AccessDecision[] => {
    const companion = companions[index];
    if (!companion) return [];
    if (!open) return [{ property: companion, open, gatedAs: property }];
    const all = needing.get(companion) as Property[];
    if (all.at(-1) !== property) return [];
    const twin = indexOfNamesake(companion, decided, direction);
    if (twin < 0) return [openWithAny(companion, all, scope)];
    const member = withAdapters((decided[twin] as AccessDecision).property, companion);
    const shared = direction === 'read' ? member : withFallbackGetter(member, companion, member);
    own[twin] = openWithAny(shared, [shared, ...all], scope);
    return [];
  });
  return own.flatMap((each, index) => [each, ...(placed[index] ?? [])]);
}
