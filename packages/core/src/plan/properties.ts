import { type Traits, type TypeLike, t } from '@mapwright/annotations';
import type { Settings } from '../contract/options.js';
import type { Direction } from '../contract/planner.js';
import type { ClassModel } from '../model/class-model.js';
import { fieldMember, type Member } from '../model/members.js';
import { resolveType, someType, UNDECLARED } from '../model/types.js';
import { typeOfValue } from '../model/value-type.js';
import { addArguments } from './creator-arguments.js';
import {
  belongTogether,
  namesOf,
  type PlannedProperty,
  type PropertyMember,
  toPropertyMember,
} from './property-members.js';

/** Which member does the work where several could: code that the user wrote for it comes before a field. */
const PRECEDENCE = ['argument', 'getter', 'setter', 'accessor', 'field'];

function emittedType({ emitted }: Member): TypeLike | undefined {
  return emitted !== undefined && resolveType(emitted as TypeLike).kind !== 'invalid'
    ? (emitted as TypeLike)
    : undefined;
}

function typeOf(parts: readonly PropertyMember[], traits: Traits, direction: Direction): TypeLike | undefined {
  const declared = (part: PropertyMember | undefined): TypeLike | undefined =>
    part?.member.traits.type ?? (part && emittedType(part.member));
  const working = parts.find((part) => (direction === 'read' ? part.set || part.role === 'argument' : part.get));
  // A getter may return something other than the field beside it holds.
  if (direction === 'write' && working?.role === 'getter' && parts.every(({ role }) => role !== 'argument')) {
    return declared(working) ?? UNDECLARED;
  }
  const type = working?.member.traits.type ?? traits.type ?? parts.map(declared).find(Boolean);
  const { using, as } = (direction === 'read' ? traits.deserialize : traits.serialize) ?? {};
  if (type ?? as) return type ?? as;
  if (direction === 'read') return using ? t.any : parts.find((part) => part.detected)?.detected;
  const detected = parts.find((part) => part.detected)?.detected;
  if (detected && resolveType(detected).kind === 'class') return t.nullable(detected);
  const readable = parts.some((part) => part.set || part.role === 'argument') && traits.access !== 'read-only';
  const needsType = readable && !traits.deserialize && !using && traits.inject === undefined && traits.role;
  return needsType && !detected ? undefined : UNDECLARED;
}

function join(
  group: readonly PropertyMember[],
  model: ClassModel,
  direction: Direction,
  settings: Settings,
): PlannedProperty {
  const only = group.length === 1 ? group[0] : undefined;
  const parts = only ? group : group.toSorted((a, b) => PRECEDENCE.indexOf(a.role) - PRECEDENCE.indexOf(b.role));
  const traits: Traits = only
    ? { ...only.member.traits }
    : Object.assign({}, ...parts.map(({ member }) => member.traits).reverse());
  const stored = parts.findLast(({ role }) => role === 'field' || role === 'accessor');
  const { member } = stored ?? (group[0] as PropertyMember);
  const detected = parts.some((part) => part.detected && !part.member.traits.role);
  const type = typeOf(parts, traits, direction);
  const { readName, writeName } = only ?? namesOf(member.name, traits, model, settings);
  return {
    member: member.name,
    readName,
    writeName,
    traits: detected ? { required: false, ...traits } : traits,
    type,
    detected: detected && parts.some((part) => part.detected === type),
    get: parts.find((part) => part.get)?.get,
    set: parts.find((part) => part.set)?.set,
    store: stored?.member,
    source: member,
    knownAs: traits.views && [
      ...Object.values(namesOf(member.name, { ...traits, views: undefined }, model, settings)),
      ...traits.views.flatMap(({ name }) => name ?? []),
    ],
    argument: parts[0]?.argument,
  };
}

/**
 * A class's logical properties, open or not, in the order declared.
 * `fields` are an instance's own, with their initial values, for the classes that need them.
 */
export function collectProperties(
  model: ClassModel,
  fields: ReadonlyMap<string, unknown>,
  direction: Direction,
  settings: Settings,
  report: (mistake: string) => void,
): PlannedProperty[] {
  const decorated = model.autoDetect && new Map(model.members.map((member) => [member.name, member]));
  const detected = decorated ? [...fields.keys()].map((key) => decorated.get(key) ?? fieldMember(key)) : [];
  const groups: PropertyMember[][] = [];
  const names = new Set<string>();
  for (const member of decorated ? new Set([...detected, ...model.members]) : model.members) {
    let part = toPropertyMember(member, model, settings);
    if (!part) continue;
    const type = detected.includes(member) ? typeOfValue(fields.get(member.name)) : undefined;
    // A member with `@JsonProperty` never becomes `t.any` for want of a type.
    if (
      type &&
      (!member.traits.role || direction === 'write' || someType(type, ({ kind }) => kind === 'any') === false)
    ) {
      part = { ...part, detected: type };
    }
    const found = part;
    const group =
      names.has(part.readName) && groups.find((parts) => parts.every((each) => belongTogether(each, found)));
    names.add(part.readName);
    if (group) group.push(part);
    else groups.push([part]);
  }
  addArguments(groups, model, [...fields.keys()], settings, report);
  return groups.map((group) => join(group, model, direction, settings));
}
