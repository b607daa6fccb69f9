import type { Class, Type } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { COMPLETE } from '../../formats/tree/tree-layouts.js';
import { classOf, setOwn } from '../../model/classes.js';
import { heldClasses } from '../../model/types.js';
import { skipping } from '../../plan/sites.js';
import { isScalar, presentWire } from '../../plan/wires.js';
import { plainWriterOf } from '../custom/instances-as-input.js';
import { exactValue } from '../dynamic/plain-values.js';
import { isRemovable } from './removal.js';

// Some values cannot be changed in place: a frozen object, or one that a codec, a deserializer or a delegating creator
// makes. A patch is merged into what such a value is written as, and the result is read as a new value.

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !classOf(value);

/** RFC 7396 on plain values. A null for a property that cannot be removed stays, for `rule` to set or to refuse. */
function merged(target: unknown, patch: unknown, rule: Reader | undefined): unknown {
  if (!isRecord(patch)) return patch;
  const result = isRecord(target) ? { ...target } : {};
  const wire = rule && presentWire(rule);
  const properties = wire?.kind === 'object' ? wire.properties.filter(({ via }) => via.length === 0) : [];
  for (const [given, value] of Object.entries(patch)) {
    const found = properties.find(({ name, aliases }) => name === given || aliases.includes(given));
    const key = found?.name ?? given;
    const inner = wire?.kind === 'map' ? wire.value : found?.rule;
    if (value === null && (!found || isRemovable(found.property))) delete result[key];
    else setOwn(result, key, merged(Object.hasOwn(result, key) ? result[key] : undefined, value, inner));
  }
  return result;
}

/** Whether a class's or a property's name lists, or its filter, close something inside it. */
const closes = ({ filter, ignoreProperties, includeProperties }: Site['traits']): boolean =>
  ignoreProperties?.some(({ names }) => names) || (filter ?? includeProperties) !== undefined;

/** Whether a class, or one that it holds, has a member that would not survive being written and read. */
function closesAny(type: Class, planner: Planner, seen = new Set<Class>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  const { members, traits } = planner.modelOf(type);
  const stored = members.filter(({ kind }) => kind === 'field' || kind === 'accessor');
  const closed = [traits, ...stored.filter(({ set }) => set).map((member) => member.traits)].some(
    (each) =>
      closes(each) ||
      (each.access ?? 'read-write') !== 'read-write' ||
      (each.ignore || each.views || each.inject) !== undefined,
  );
  const held = members.flatMap((member) => (member.traits.type ? heldClasses(member.traits.type) : []));
  return closed || held.some((each) => closesAny(each, planner, seen));
}

function refuseReset(node: unknown, context: Context): typeof FAILED {
  const text = 'this value can only be made anew, which would reset the properties that are closed in it';
  return context.fail('immutable', text, node, 'updateValue replaces it');
}

/** Refuses a patch whose type id or delegating creator replaces an instance that has closed properties. */
export const patchesThatReplace: RuleFactory = {
  reader(type, site, planner) {
    if (!site.patching || site.host || site.traits.identityReference || type.kind === 'nullable') return undefined;
    const inner = planner.reader(type, skipping(site, patchesThatReplace));
    if (!inner.update || presentWire(inner).kind !== 'union') return inner;
    const { input } = site.layout;
    return {
      ...inner,
      update(target, node, context, owner) {
        const value = inner.update?.(target, node, context, owner);
        const own = classOf(target);
        const isNew = value !== target && typeof value === 'object' && value !== null;
        const isReference = own && planner.traitsOf(own).identity && input.kind(node) !== 'object';
        return own && isNew && !isReference && closesAny(own, planner) ? refuseReset(node, context) : value;
      },
    };
  },
};

function rebuildingReader(type: Type, site: Site, planner: Planner, inPlace: Reader | undefined): Reader | undefined {
  const { input } = site.layout;
  const whole = planner.reader(type, { ...site, patching: undefined });
  if (isScalar(whole) || ['list', 'tuple', 'raw', 'embedded'].includes(presentWire(whole).kind))
    return inPlace ?? whole;
  const writer = plainWriterOf(type, site, planner, COMPLETE);

  const rebuild = (target: object | undefined, node: unknown, context: Context, owner: unknown): unknown => {
    if (input.kind(node) !== 'object') return whole.read(node, context, owner);
    const own = target && classOf(target);
    if (
      target &&
      (context.modes.mask?.narrows ||
        closes(site.traits) ||
        [...heldClasses(type), ...(own ? [own] : [])].some((each) => closesAny(each, planner)))
    ) {
      return refuseReset(node, context);
    }
    const { failures } = context;
    const plain = merged(target && writer().write(target, context), exactValue(node, input, context), whole);
    if (context.failures !== failures) return FAILED;
    return context.withModes({ source: undefined }, () => whole.read(input.adopt(plain, node), context, owner));
  };

  // Which of a union's types a plain object is shows only in all of its properties.
  const isFixed = (target: object): boolean =>
    Object.isFrozen(target) || (type.kind === 'union' && isRecord(target) && objectTypes(whole) > 1);
  return {
    wire: whole.wire,
    type: whole.type,
    custom: true,
    empty: whole.empty,
    read: (node, context, owner) =>
      inPlace ? inPlace.read(node, context, owner) : rebuild(undefined, node, context, owner),
    update: (target, node, context, owner) =>
      inPlace?.update && !isFixed(target)
        ? inPlace.update(target, node, context, owner)
        : rebuild(target, node, context, owner),
  };
}

function objectTypes({ wire }: Reader): number {
  return wire.kind === 'union'
    ? wire.options.filter((option) => ['object', 'map'].includes(presentWire(option).kind)).length
    : 1;
}

/** For a property that has a deserializer. */
export const patchesOfCustomProperties: RuleFactory = {
  reader: (type, site, planner) =>
    site.patching && site.traits.deserialize?.using && type.kind !== 'optional' && type.kind !== 'nullable'
      ? rebuildingReader(type, site, planner, undefined)
      : undefined,
};

const MAY_BE_WHOLE = ['class', 'object', 'record', 'codec', 'union'];

export const patchesOfImmutables: RuleFactory = {
  reader(type, site, planner) {
    if (!site.patching || site.host || !MAY_BE_WHOLE.includes(type.kind)) return undefined;
    const inner = planner.reader(type, skipping(site, patchesOfImmutables));
    const inPlace = inner.update && inner.wire.kind !== 'any' ? inner : undefined;
    return rebuildingReader(type, site, planner, inPlace);
  },
};
