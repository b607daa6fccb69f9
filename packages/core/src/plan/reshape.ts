import type { BuilderOptions, Class } from '@mapwright/annotations';
import type { Settings } from '../contract/options.js';
import { type Direction, factoriesIn, type Property, type PropertyScope } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { presentType } from '../model/types.js';
import { type Decided, isNameless } from './entry.js';
import type { PlannedProperty } from './parts.js';
import type { Scope } from './scope.js';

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

function twinOf(other: Property, own: readonly Decided[], direction: Direction): number {
  const name = `${direction}Name` as const;
  return own.findIndex(
    ({ property, open }) => open && property[name] === other[name] && !isNameless(property) && !property.traits.path,
  );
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
  const added = extras.filter((extra) => {
    const index = twinOf(extra, own, direction);
    if (index < 0) return true;
    const property = { ...(own[index] as Decided).property, meta: extra.meta };
    const open = direction === 'read' || extra.shared === true;
    own[index] = {
      open,
      keptFor: 'always',
      property:
        direction === 'read' ? { ...property, ifUnset: !extra.shared } : gettingEither(property, property, extra),
    };
    return !open;
  });
  return { added, own };
}

/** Lets factories give properties companions, such as an external type id. One that the class has already is shared. */
export function withCompanions(decided: readonly Decided[], { model, site, direction, planner }: Scope): Decided[] {
  const own = [...decided];
  const companions = decided.map(({ property, open }, index) => {
    const type = property.type && presentType(property.type);
    const ofType = type?.kind === 'class' ? planner.traitsOf(type.detail as Class) : { detail: type?.detail };
    const factories = [...factoriesIn(property.traits), ...factoriesIn(ofType)];
    const expansions = factories.map((factory) =>
      factory.expand?.(property, { owner: model.type, direction }, site, planner),
    );
    const expansion = expansions.find(Boolean);
    if (!expansion) return [];
    own[index] = { property: expansion.property, open };
    const { companion } = expansion;
    const twin = open ? twinOf(companion, decided, direction) : -1;
    if (twin < 0) return [{ property: companion, open, gatedAs: property }];
    const shared = (decided[twin] as Decided).property;
    own[twin] = {
      open,
      keptFor: property,
      property: direction === 'read' ? shared : gettingEither(shared, companion, shared),
    };
    return [];
  });
  return own.flatMap((each, index) => [each, ...(companions[index] ?? [])]);
}
