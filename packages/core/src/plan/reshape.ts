import type { BuilderOptions, Class, Traits } from '@mapwright/annotations';
import type { Context } from '../contract/context.js';
import type { Settings } from '../contract/options.js';
import type { Direction, Property, PropertyScope } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { presentType, someType } from '../model/types.js';
import { type Decided, isNameless, wireNames } from './entry.js';
import type { PlannedProperty } from './parts.js';
import { affixed, type Scope } from './scope.js';
import { factoriesIn } from './sites.js';

/** The builder's method for a member. */
export function builderMethod({ prefix = '' }: BuilderOptions, member: string): string {
  return prefix ? prefix + member.charAt(0).toUpperCase() + member.slice(1) : member;
}

/** A getter alone is read-only, unless the class's builder has a method for it. */
export function withBuilder(
  properties: PlannedProperty[],
  { traits: { builder } }: ClassModel,
  direction: Direction,
): PlannedProperty[] {
  if (!builder || direction === 'write') return properties;
  const sample = builder.builder() as Record<string, unknown>;
  return properties.map((property) =>
    typeof sample[builderMethod(builder, property.member)] === 'function' && !property.set
      ? { ...property, traits: { access: 'read-write', ...property.traits } }
      : property,
  );
}

export function withModifiers(
  declared: readonly PlannedProperty[],
  scope: PropertyScope,
  { modules }: Settings,
): { kept: readonly PlannedProperty[]; dropped: readonly PlannedProperty[] } {
  const dropped: PlannedProperty[] = [];
  const kept = modules.reduce((before, { modifyProperties }) => {
    const after = modifyProperties?.(before, scope) ?? before;
    for (const property of before) {
      if (!after.some(({ member }) => member === property.member)) {
        dropped.push({ ...property, traits: { ...property.traits, ignore: true } });
      }
    }
    return after.map((property): PlannedProperty => {
      const old = before.find(({ member }) => member === property.member);
      const renamed = old && (old.readName !== property.readName || old.writeName !== property.writeName);
      return renamed ? { ...property, knownAs: [...(old.knownAs ?? []), old.readName, old.writeName] } : property;
    });
  }, declared);
  return { kept, dropped };
}

function hasNameOf(other: Property, property: Property, direction: Direction): boolean {
  const name = `${direction}Name` as const;
  return property[name] === other[name] && !isNameless(property) && !property.traits.path;
}

function twinOf(other: Property, own: readonly Decided[], direction: Direction): number {
  return own.findIndex(({ property, open }) => open && hasNameOf(other, property, direction));
}

/** The traits of an added property that bring a factory, with which it adapts to a member of the same name. */
function adaptersOf({ traits }: Property): Traits {
  return Object.fromEntries(Object.entries(traits).filter(([, trait]) => factoriesIn({ trait }).length > 0));
}

/** A member that holds an added property's value. */
function sharing(member: PlannedProperty, added: Property): PlannedProperty {
  return { ...member, traits: { ...member.traits, ...adaptersOf(added) } };
}

/** An extra property that stands in for a member. If it can adapt, it takes the member's type: a number stays one. */
function standingIn(extra: Property, twin: Decided | undefined): Property {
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
function gettingEither(property: PlannedProperty, first: Property, second: Property): PlannedProperty {
  const get: Property['get'] = (owner, context) => {
    // Both are asked: whoever added one learns from the call that the object is being written.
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
): { added: Property[]; own: Decided[] } {
  const own = properties.map((property): Decided => ({ property, open: mayOpen(property) }));
  const added = extras.flatMap((extra) => {
    const index = twinOf(extra, own, direction);
    const twin = own[index] ?? own.find(({ property }) => hasNameOf(extra, property, direction));
    if (!twin?.open) return [standingIn(extra, twin)];
    const property = { ...sharing(twin.property, extra), meta: extra.meta };
    const open = direction === 'read' || extra.shared === true;
    own[index] = {
      open,
      keptFor: 'always',
      property:
        direction === 'read' ? { ...property, ifUnset: !extra.shared } : gettingEither(property, property, extra),
    };
    return open ? [] : [standingIn(extra, twin)];
  });
  return { added, own };
}

/** A property that is open as long as any of `needing` is. */
function openWithAny(property: PlannedProperty, needing: readonly Property[], scope: Scope): Decided {
  const [gatedAs, second, third] = needing;
  if (!third) return { property, open: true, gatedAs, keptFor: second };
  // An entry has room for two gates. With more, it is kept from them all, and asks `only` and `except` itself.
  const names = needing.map((each) => wireNames(each, scope).map((name) => affixed(name, scope.site)));
  const isNeeded = ({ mask }: Context): boolean => !mask || names.some((each) => mask.inside(each));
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
export function withCompanions(decided: readonly Decided[], scope: Scope): Decided[] {
  const { model, site, direction, planner } = scope;
  // A factory knows the properties of one object by this.
  const siblings: PropertyScope = { owner: model.type, direction };
  const needing = new Map<Property, Property[]>();
  const own = [...decided];
  const companions = decided.map(({ property, open }, index) => {
    const type = property.type && presentType(property.type);
    const ofType = type?.kind === 'class' ? planner.traitsOf(type.detail as Class) : { detail: type?.detail };
    for (const factory of [...factoriesIn(property.traits), ...factoriesIn(ofType)]) {
      const expansion = factory.expand?.(property, siblings, site, planner);
      if (!expansion) continue;
      const { companion } = expansion;
      own[index] = { property: expansion.property, open };
      if (open) needing.set(companion, [...(needing.get(companion) ?? []), property]);
      return companion;
    }
    return undefined;
  });

  const placed = decided.map(({ property, open }, index): Decided[] => {
    const companion = companions[index];
    if (!companion) return [];
    if (!open) return [{ property: companion, open, gatedAs: property }];
    const all = needing.get(companion) as Property[];
    if (all.at(-1) !== property) return [];
    const twin = twinOf(companion, decided, direction);
    if (twin < 0) return [openWithAny(companion, all, scope)];
    const member = sharing((decided[twin] as Decided).property, companion);
    const shared = direction === 'read' ? member : gettingEither(member, companion, member);
    own[twin] = openWithAny(shared, [shared, ...all], scope);
    return [];
  });
  return own.flatMap((each, index) => [each, ...(placed[index] ?? [])]);
}
