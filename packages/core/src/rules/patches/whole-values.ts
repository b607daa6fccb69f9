import type { Class, Type } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import { type Planner, type RuleFactory, type Site, skipping } from '../../contract/planner.js';
import { FAILED, isScalar, presentWire, type Reader } from '../../contract/rule.js';
import { classOf, setOwn } from '../../model/classes.js';
import { heldClasses } from '../../model/types.js';
import { plainWriterOf } from '../custom/instances.js';
import { exactValue } from '../dynamic/plain-values.js';

// Some values cannot be changed in place: a frozen object, or one that a codec, a deserializer or a delegating creator
// makes. A patch is merged into what such a value is written as, and the result is read as a new value.

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !classOf(value);

/** RFC 7396 on plain values. */
function merged(target: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch;
  const result = isRecord(target) ? { ...target } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete result[key];
    else setOwn(result, key, merged(Object.hasOwn(result, key) ? result[key] : undefined, value));
  }
  return result;
}

/** Whether a class, or one that it holds, has a member that would not survive being written and read. */
function closesAny(type: Class, planner: Planner, seen = new Set<Class>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  const { members, traits } = planner.modelOf(type);
  const stored = members.filter(({ kind }) => kind === 'field' || kind === 'accessor');
  const closed = [traits, ...stored.filter(({ set }) => set).map((member) => member.traits)].some(
    ({ ignore, access = 'read-write', views, inject, filter, ignoreProperties, includeProperties }) =>
      access !== 'read-write' ||
      ignoreProperties?.some(({ names }) => names) ||
      (ignore || views || inject || filter || includeProperties) !== undefined,
  );
  const held = members.flatMap((member) => (member.traits.type ? heldClasses(member.traits.type) : []));
  return closed || held.some((each) => closesAny(each, planner, seen));
}

function patchingWhole(type: Type, site: Site, planner: Planner, inPlace: Reader | undefined): Reader | undefined {
  const { input } = site.layout;
  const whole = planner.reader(type, { ...site, patching: undefined });
  if (isScalar(whole) || ['list', 'tuple', 'raw', 'embedded'].includes(presentWire(whole).kind))
    return inPlace ?? whole;
  const writer = plainWriterOf(type, site, planner);

  const rebuild = (target: object | undefined, node: unknown, context: Context, owner: unknown): unknown => {
    if (input.kind(node) !== 'object') return whole.read(node, context, owner);
    const own = target && classOf(target);
    if (
      target &&
      (context.mask?.narrows || [...heldClasses(type), ...(own ? [own] : [])].some((each) => closesAny(each, planner)))
    ) {
      const text = 'this value can only be made anew, which would reset the properties that are closed in it';
      return context.fail('immutable', text, node, 'updateValue replaces it');
    }
    const { failures } = context;
    const plain = merged(target && writer().write(target, context), exactValue(node, input, context));
    if (context.failures !== failures) return FAILED;
    return context.aside({ source: undefined }, () => whole.read(input.adopt(plain, node), context, owner));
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
      ? patchingWhole(type, site, planner, undefined)
      : undefined,
};

const MAY_BE_WHOLE = ['class', 'object', 'record', 'codec', 'union'];

export const patchesOfWholeValues: RuleFactory = {
  reader(type, site, planner) {
    if (!site.patching || site.host || !MAY_BE_WHOLE.includes(type.kind)) return undefined;
    const inner = planner.reader(type, skipping(site, patchesOfWholeValues));
    const inPlace = inner.update && inner.wire.kind !== 'any' ? inner : undefined;
    return patchingWhole(type, site, planner, inPlace);
  },
};
