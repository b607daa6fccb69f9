import type { Context } from '../context/context.js';
import type { Direction, Planner, Site } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { type NameLists, nameLists } from './access.js';
import { foldCase, NameTable } from './name-table.js';

/** The owner of a `@JsonUnwrapped` member, as that member's plan needs to know it. */
export interface Host {
  readonly nameTable: NameTable;
  /** What goes around the member's names on the wire, from all the owners above it. */
  readonly prefix: string;
  readonly suffix: string;
  /** What the owners' name lists say of the member's own names. */
  readonly lists: Pick<NameLists, 'ignores' | 'excludes'>;
  readonly filters: readonly string[];
  readonly route: readonly unknown[];
  /** Whether the member is closed, so that its names are only to be reserved. */
  readonly closed: boolean;
  /** The member's plans add here how to find each of their properties in the owner's node. */
  readonly finders: ((node: unknown, context: Context) => unknown)[];
}

/** What holds for all the properties of one object, at one site and in one direction. */
export interface ObjectScope {
  readonly model: ClassModel;
  readonly site: Site;
  readonly direction: Direction;
  readonly planner: Planner;
  readonly host: Host | undefined;
  readonly nameTable: NameTable;
  /** The name lists of the class and the site. */
  readonly lists: NameLists;
  /** Whether those or an owner's ignore one of these names. */
  readonly ignores: (names: readonly string[]) => boolean;
  /** Whether they close the property that has these names, by ignoring it or by including only others. */
  readonly hides: (names: readonly string[]) => boolean;
  readonly filters: readonly string[];
  readonly positional: boolean;
  /** Whether names are read in any letter case, where a property does not say. */
  readonly anyCase: boolean;
}

export const hostOf = (site: Site): Host | undefined => site.host as Host | undefined;

/** A property's name as it is on the wire at `site`. */
export function withAffixes(name: string, site: Site): string {
  const host = hostOf(site);
  return host ? host.prefix + name + host.suffix : name;
}

export function isPositional(model: ClassModel, site: Site): boolean {
  const shapes = [site.traits.format?.shape, model.traits.format?.shape];
  return shapes.find((shape) => shape === 'array' || shape === 'object') === 'array';
}

export function scopeOf(model: ClassModel, site: Site, direction: Direction, planner: Planner): ObjectScope {
  const host = hostOf(site);
  const actual = site.actual ? planner.modelOf(site.actual) : model;
  const anyCase =
    site.traits.caseInsensitive ?? model.traits.caseInsensitive ?? planner.settings.caseInsensitive === true;
  const lists = nameLists(
    [...actual.levels, site.traits],
    [model.traits, actual.traits, site.traits],
    direction,
    planner,
    anyCase,
  );
  const filters = new Set([...(host?.filters ?? []), model.traits.filter, actual.traits.filter, site.traits.filter]);
  const ignores = (names: readonly string[]): boolean => lists.ignores(names) || host?.lists.ignores(names) === true;
  return {
    model,
    site,
    direction,
    planner,
    host,
    lists,
    nameTable: host?.nameTable ?? new NameTable(anyCase ? foldCase : String),
    anyCase,
    ignores,
    hides: (names) => ignores(names) || lists.excludes(names) || host?.lists.excludes(names) === true,
    filters: [...filters].filter((id) => id !== undefined),
    positional: isPositional(model, site),
  };
}

/** What the owner in `scope` tells its unwrapped member. */
export function hostFor(
  scope: ObjectScope,
  member: string,
  affixes: { prefix?: string; suffix?: string },
  route: readonly unknown[],
  closed: boolean,
): Host {
  const { nameTable, filters, lists, host } = scope;
  const { prefix = '', suffix = '' } = affixes;
  const outside = (names: readonly string[]): string[] => names.map((name) => prefix + name + suffix);
  const listed = !lists.excludes([member]);
  return {
    nameTable,
    filters,
    route,
    closed,
    prefix: (host?.prefix ?? '') + prefix,
    suffix: suffix + (host?.suffix ?? ''),
    finders: [],
    lists: {
      ignores: (names) => scope.ignores(outside(names)),
      excludes: (names) => (!listed && lists.excludes(outside(names))) || host?.lists.excludes(outside(names)) === true,
    },
  };
}
