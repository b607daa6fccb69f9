import type { Traits, TypeLike } from '@mapwright/annotations';
import type { Placement } from '../contract/format.js';
import type { Property, Site } from '../contract/planner.js';
import { resolveType } from '../model/types.js';
import { propertyMistakes, traitMistakes } from './definition-checks.js';
import { hostFor, type ObjectScope, withAffixes } from './object-scope.js';
import type { PlannedProperty } from './property-members.js';
import { factoryOf } from './sites.js';

/** A property with its access decided. */
export interface AccessDecision {
  readonly property: PlannedProperty;
  readonly open: boolean;
  /**
   * The property whose names `only`, `except` and filters are asked about: itself, or the one whose type id it holds.
   * Absent if they may not close it.
   */
  readonly gatedAs?: Property;
  /** For a property that holds an id: it is written always, or whenever the property that needs the id is. */
  readonly keptFor?: Property | 'always';
}

/** One property of an object as it is read or written: whether it is open, its names on the wire, and its site. */
export interface Binding extends AccessDecision {
  /** The class and member; absent for a `t.object`, whose issues name the member that holds it. */
  readonly label: string | undefined;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly via: readonly string[];
  /** For each of `via`, the key as it is declared, and its place if the format gives it one. */
  readonly keys: readonly { readonly key: string; readonly placement?: Placement }[];
  /** Whether its names are read in any letter case. */
  readonly anyCase: boolean;
  /** The wire names of `gatedAs`. */
  readonly gateNames: readonly string[];
  /** Where its value's type is used. */
  readonly site: Site;
  readonly route: readonly unknown[];
}

const PASSED_TO_VALUES = new Set([
  'coercion',
  'contentNulls',
  'format',
  'singleValueAsArray',
  'caseInsensitive',
  'includeContent',
  'identityReference',
  'ignoreProperties',
  'includeProperties',
  'filter',
  'serialize',
  'deserialize',
]);

/**
 * The traits that shape a property's values. The class, or the property that holds a `t.object`, gives defaults for
 * some.
 */
function valueTraits(traits: Traits, defaults: Traits): Traits {
  const { coercion, contentNulls, format, singleValueAsArray, includeContent } = defaults;
  const ofValues = format?.shape === 'array' || format?.shape === 'object' ? undefined : format;
  const found: Record<string, unknown> = {
    coercion,
    contentNulls,
    format: ofValues,
    singleValueAsArray,
    includeContent,
  };
  for (const key of Object.keys(traits)) {
    const trait = traits[key];
    if (trait !== undefined && (PASSED_TO_VALUES.has(key) || factoryOf(trait))) found[key] = trait;
  }
  return found;
}

export function wireName(property: Property, { site, direction }: Pick<ObjectScope, 'site' | 'direction'>): string {
  return site.layout.nameOf?.(property) ?? (direction === 'read' ? property.readName : property.writeName);
}

/** A property's names in this format and others, so that a list of names closes it in all of them. */
export function wireNames(property: Property, scope: ObjectScope): string[] {
  const { readName, writeName } = property;
  const here = wireName(property, scope);
  if (here === readName && here === writeName) return [here];
  return [...new Set([scope.direction === 'read' ? readName : writeName, here, readName, writeName])];
}

/** `@JsonUnwrapped`, any-getters and any-setters have no name on the wire: they stand for other properties. */
export function isNameless({ traits }: Property): boolean {
  return Boolean(traits.unwrapped || traits.anyGetter || traits.anySetter);
}

export function toBinding({ property, open, gatedAs, keptFor }: AccessDecision, scope: ObjectScope): Binding {
  const { model, site, direction, planner, host, lists } = scope;
  const { traits, member } = property;
  const label = `${model.name}.${member}`;
  const route = host ? [...host.route, model.type, member] : [model.type, member];
  const outer = traits.path?.slice(0, -1) ?? [];
  const spell = (name: string): string => (outer.length === 0 ? withAffixes(name, site) : name);
  const anyCaseOption = planner.settings.caseInsensitive === true;
  const mistakes = traitMistakes(traits).concat(open ? propertyMistakes(property, direction, scope.positional) : []);
  const keys = outer
    .map((key, index) => (index === 0 ? withAffixes(key, site) : key))
    .map((key) => ({
      key,
      name: key,
      ...site.layout.placeKey?.(key, property, model.type, planner, (mistake) => open && mistakes.push(mistake)),
    }));
  if (mistakes.length > 0) for (const mistake of mistakes) planner.report({ label }, mistake);
  return {
    property,
    route,
    gatedAs,
    keptFor,
    open: open && mistakes.length === 0,
    label: model.type === Object ? undefined : label,
    name: spell(wireName(property, scope)),
    aliases: (direction === 'read' ? (traits.aliases ?? []) : []).filter((alias) => !lists.ignores([alias])).map(spell),
    via: keys.map(({ name }) => name),
    keys,
    anyCase: traits.caseInsensitive ?? scope.anyCase,
    gateNames: gatedAs ? wireNames(gatedAs, scope).map(spell) : [],
    site: {
      layout: site.layout,
      label,
      traits: valueTraits(
        // An unwrapped member's names are its owner's.
        traits.unwrapped && scope.anyCase !== anyCaseOption ? { caseInsensitive: scope.anyCase, ...traits } : traits,
        model.type === Object ? site.traits : model.traits,
      ),
      inUnion: site.inUnion,
      patching: site.patching,
      detected: property.detected && resolveType(property.type as TypeLike).kind === 'class',
      host: traits.unwrapped && hostFor(scope, member, traits.unwrapped, route, !open),
    },
  };
}
