import type { Traits, Type } from '@mapwright/annotations';
import type { Context } from '../contract/context.js';
import { type Direction, factoriesIn, type Planner, type Site } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { applyArguments } from '../model/types.js';
import { isOpen, nameLists } from './access.js';
import { Claims, foldCase } from './claims.js';
import { propertyMistakes, traitMistakes } from './mistakes.js';
import type { PlannedProperty } from './parts.js';
import { collectProperties } from './properties.js';
import { withBuilder, withExtras, withModifiers } from './reshape.js';

/** What an owner tells the plan of its unwrapped member. */
export interface Host {
  readonly claims: Claims;
  /** Turns one of the member's names into the name on the wire. */
  readonly affix: (name: string) => string;
  readonly prefix: string;
  readonly suffix: string;
  /** Whether an owner's name lists close the property that has these names. */
  readonly hides: (names: readonly string[]) => boolean;
  readonly filters: readonly string[];
  readonly route: readonly unknown[];
  /** Whether the member is closed, so that its names are only to be reserved. */
  readonly closed: boolean;
  /** The member's plans add here how to find each of their properties in the owner's node. */
  readonly finders: ((node: unknown, context: Context) => unknown)[];
}

/** One property of an object in one direction, with its access decided. */
export interface Entry {
  readonly property: PlannedProperty;
  readonly open: boolean;
  /** The class and member; absent for a `t.object`, whose issues name the member that holds it. */
  readonly label: string | undefined;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly via: readonly string[];
  /** The wire names by which `only`, `except` and filters know it; none if they may not close it. */
  readonly gateNames: readonly string[];
  /** Where its value's type is used. */
  readonly site: Site;
  readonly route: readonly unknown[];
}

export interface ObjectPlan {
  readonly model: ClassModel;
  readonly site: Site;
  readonly direction: Direction;
  readonly planner: Planner;
  readonly host: Host | undefined;
  readonly entries: readonly Entry[];
  readonly claims: Claims;
  /** Whether a name list closes a key that no property has. */
  readonly hides: (names: readonly string[]) => boolean;
  readonly filters: readonly string[];
  readonly positional: boolean;
}

const FLOWING = [
  'coercion',
  'contentNulls',
  'format',
  'ignoreProperties',
  'includeProperties',
  'filter',
  'serialize',
  'deserialize',
];

export function isPositional(model: ClassModel, site: Site): boolean {
  const shapes = [site.traits.format?.shape, model.traits.format?.shape];
  return shapes.find((shape) => shape === 'array' || shape === 'object') === 'array';
}

/** The traits that shape a property's values. The class gives defaults for some. */
function flowingTraits(traits: Traits, { coercion, contentNulls, format }: Traits): Traits {
  const own = Object.entries(traits).filter(
    ([key, trait]) => FLOWING.includes(key) || factoriesIn({ trait }).length > 0,
  );
  const ofValues = format?.shape === 'array' || format?.shape === 'object' ? undefined : format;
  return { coercion, contentNulls, format: ofValues, ...Object.fromEntries(own) };
}

/**
 * Settles the names of an object's properties, and whether each may be read or written. Nothing after this opens
 * a closed property: rules are made only for open entries.
 */
export function planObject(
  type: Type,
  model: ClassModel,
  fields: ReadonlyMap<string, unknown>,
  site: Site,
  direction: Direction,
  planner: Planner,
): ObjectPlan {
  const { settings } = planner;
  const host = site.host as Host | undefined;
  const report = (mistake: string): void => (host?.closed ? undefined : planner.report({ label: model.name }, mistake));
  const affix = host?.affix ?? String;
  const claims = host?.claims ?? new Claims(settings.caseInsensitive ? foldCase : String);
  const filters = [...(host?.filters ?? []), model.traits.filter, site.traits.filter].filter((id) => id !== undefined);
  const positional = isPositional(model, site);
  const actual = site.actual && planner.modelOf(site.actual);
  const lists = nameLists(
    [...(actual ?? model).levels, site.traits],
    [model.traits, actual?.traits ?? {}, site.traits],
    direction,
    planner,
  );
  const ignores = (names: readonly string[]): boolean => lists.ignores(names);
  const hides = (names: readonly string[]): boolean =>
    ignores(names) || lists.excludes(names) || host?.hides(names) === true;

  const nameOf = (property: PlannedProperty): string => site.layout.nameOf?.(property) ?? property[`${direction}Name`];
  const wireNames = (property: PlannedProperty): string[] => [
    property[`${direction}Name`],
    nameOf(property),
    property.readName,
    property.writeName,
  ];
  const allNames = (property: PlannedProperty): string[] => [
    property.member,
    ...wireNames(property),
    ...(property.traits.path?.slice(0, 1) ?? []),
  ];

  const declared = withBuilder(
    collectProperties(model, fields, direction, settings, direction === 'read' ? report : String),
    model,
    direction,
  );
  const { kept, dropped } = withModifiers(declared, { owner: model.type, direction }, settings);
  // A subclass that is written as its parent still hides what it hides.
  const closedBySubclass = (actual ? collectProperties(actual, fields, direction, settings, String) : [])
    .filter((property) => !isOpen(property, actual?.traits ?? {}, direction, planner))
    .map(({ member }) => member);

  const mayOpen = (property: PlannedProperty): boolean => {
    const { unwrapped, anyGetter, anySetter } = property.traits;
    const applied = {
      ...property,
      type: property.type && applyArguments(property.type, type.kind === 'class' ? type.of : []),
    };
    if (
      host?.closed ||
      closedBySubclass.includes(property.member) ||
      !isOpen(applied, model.traits, direction, planner)
    )
      return false;
    // These have no name on the wire: the lists meet each of the names that they bring.
    return unwrapped || anyGetter || anySetter ? !ignores([property.member]) : !hides(allNames(property));
  };

  const entryOf = (property: PlannedProperty, open: boolean, gatedAs?: PlannedProperty): Entry => {
    const { traits, member } = property;
    const label = `${model.name}.${member}`;
    const route = [...(host?.route ?? []), model.type, member];
    const [first, ...rest] = traits.path?.slice(0, -1) ?? [];
    const spell = first === undefined ? affix : String;
    const { prefix = '', suffix = '' } = traits.unwrapped ?? {};
    const inner = (name: string): string => prefix + name + suffix;
    const listed = !lists.excludes([member]);
    const asHost: Host | undefined = traits.unwrapped && {
      claims,
      filters,
      route,
      affix: (name) => affix(inner(name)),
      prefix: (host?.prefix ?? '') + prefix,
      suffix: suffix + (host?.suffix ?? ''),
      hides: (names) =>
        ignores(names.map(inner)) ||
        (!listed && lists.excludes(names.map(inner))) ||
        host?.hides(names.map(inner)) === true,
      closed: !open,
      finders: [],
    };
    const mistakes = [...traitMistakes(traits), ...(open ? propertyMistakes(property, direction, positional) : [])];
    for (const mistake of mistakes) planner.report({ label }, mistake);
    return {
      property: {
        ...property,
        type: property.type && applyArguments(property.type, type.kind === 'class' ? type.of : []),
      },
      open: open && mistakes.length === 0,
      label: type.kind === 'class' ? label : undefined,
      name: spell(nameOf(property)),
      aliases: (direction === 'read' ? (traits.aliases ?? []) : []).filter((alias) => !ignores([alias])).map(spell),
      via: first === undefined ? [] : [affix(first), ...rest],
      gateNames: gatedAs ? [...new Set(wireNames(gatedAs).map(spell))] : [],
      site: {
        layout: site.layout,
        label,
        traits: flowingTraits(traits, model.traits),
        tried: site.tried,
        host: asHost,
      },
      route,
    };
  };

  const { added, own } = withExtras(kept, site.extra ?? [], direction, mayOpen);
  const entries = [
    ...added.map((property) => entryOf(property, !host?.closed)),
    ...own.flatMap(([property, open]) => {
      const factories = new Set(factoriesIn(property.traits));
      const expanded = [...factories].flatMap(
        (factory) => factory.expand?.(property, { owner: model.type, direction }, site, planner) ?? [],
      );
      return (expanded.length > 0 ? expanded : [property]).map((each) => entryOf(each, open, property));
    }),
    ...dropped.map((property) => entryOf(property, false)),
  ];

  for (const { property, open, via } of entries) {
    const { traits, member } = property;
    if (traits.unwrapped || traits.anyGetter || traits.anySetter) continue;
    const names = [...wireNames(property), ...(traits.aliases ?? [])].filter(
      (name) => !open || name !== nameOf(property),
    );
    for (const name of names) claims.reserve(via.length > 0 ? name : affix(name), via);
    if (!open) claims.reserve(affix(member));
  }
  for (const name of [...model.levels, site.traits].flatMap(({ ignoreProperties }) => ignoreProperties?.names ?? [])) {
    if (ignores([name])) claims.reserve(affix(name));
  }
  for (const mistake of [...model.mistakes, ...traitMistakes(model.traits)]) report(mistake);
  return { model, site, direction, planner, host, entries, claims, hides, filters, positional };
}
