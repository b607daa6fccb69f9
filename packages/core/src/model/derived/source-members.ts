import { type Class, type Derivation, type Traits, type TypeLike, t } from '@mapwright/annotations';
import { isMap, isSet } from '../built-ins.js';
import type { ClassModel } from '../class-model.js';
import { classOf } from '../classes.js';
import { dataFields } from '../classification.js';
import { fieldMember, type Member } from '../members.js';
import { UNDECLARED } from '../types.js';

/** A fresh instance's fields with their initial values, or none if it cannot be made without arguments. */
export function freshFields(type: Class): Map<string, unknown> {
  try {
    return dataFields(Reflect.construct(type, []));
  } catch {
    return new Map();
  }
}

/** A name as it is under any naming strategy. A leading underscore is part of it. */
const loosely = (name: string): string => name.replace(/(?<=.)[_\-. ]/g, '').toLowerCase();

const wireNameOf = ({ name: own, traits: { name } }: Member): string =>
  (typeof name === 'string' ? name : (name?.write ?? name?.read)) ?? own;

const settable = (member: Member): Member =>
  member.kind === 'method' ? member : { ...member, set: fieldMember(member.name).set };

/** The source's creator and builder make no derived class, so what they are given is set on the instance. */
function withCreatorArguments(members: Member[], { creator, traits: { builder } }: ClassModel, fields: string[]): void {
  const args = Array.isArray(creator?.args) ? creator.args : [];
  for (const [index, parameter] of (creator?.parameters ?? []).entries()) {
    const given = args[index];
    const traits: Traits = { ...parameter.traits, ...(typeof given === 'object' && { ...given, role: 'property' }) };
    const wireName = typeof traits.name === 'object' ? traits.name.read : traits.name;
    const name = typeof given === 'string' ? given : wireName;
    if (name === undefined) continue;
    const known =
      members.find((member) => member.name === name && member.kind !== 'method') ??
      members.find((member) => wireNameOf(member) === name && member.kind !== 'method');
    if (known) {
      const merged = { ...known, traits: { ...known.traits, ...traits }, emitted: known.emitted ?? parameter.emitted };
      members[members.indexOf(known)] = settable(merged);
      continue;
    }
    const key = typeof given === 'string' ? given : fields.find((field) => loosely(field) === loosely(name));
    // An argument that is no member is never written.
    const own: Traits = key === undefined || typeof given === 'object' ? { ...traits, access: 'write-only' } : traits;
    const isDetected = !traits.role && key !== undefined && fields.includes(key) && parameter.emitted === undefined;
    if (!isDetected) members.push({ ...fieldMember(key ?? name, own), emitted: parameter.emitted });
  }
  const sample = builder?.builder();
  for (const [index, member] of sample ? members.entries() : []) {
    const { name } = member;
    const method = builder?.prefix ? builder.prefix + name.charAt(0).toUpperCase() + name.slice(1) : name;
    if (typeof Reflect.get(sample as object, method) === 'function') members[index] = settable(member);
  }
}

function typeOfInitial(value: unknown): TypeLike {
  if (value === null || value === undefined) return UNDECLARED;
  if (typeof value === 'object' && isMap(value)) return t.map(t.string, UNDECLARED);
  if (typeof value === 'object' && isSet(value)) return t.set(UNDECLARED);
  return Array.isArray(value) ? t.array(UNDECLARED) : (classOf(Object(value)) ?? UNDECLARED);
}

/**
 * A source's members as they work on a class that does not extend it. Getters and methods are borrowed, and what a
 * setter or a `#private` field would have been given becomes a plain field. `detected` are the fields that
 * detection finds on the derived class by itself.
 */
export function sourceMembers(model: ClassModel, detected: ReadonlyMap<string, unknown>): Member[] {
  const members = model.members
    .filter((member) => !model.omitted?.includes(member))
    .map((member) => (member.set ? settable(member) : member));
  const fields = model.autoDetect || model.creator ? freshFields(model.type) : new Map<string, unknown>();
  withCreatorArguments(members, model, [...fields.keys()]);
  for (const [name, value] of model.autoDetect ? fields : []) {
    const known = members.find((member) => member.name === name);
    const typed = detected.get(name) !== undefined || known?.traits.role || known?.traits.type;
    const traits: Traits = { ...(!typed && { type: typeOfInitial(value), required: false }), ...known?.traits };
    if (known) members[members.indexOf(known)] = { ...known, traits };
    else members.push(fieldMember(name, traits));
  }
  const order = [...fields.keys()];
  const rank = ({ name }: Member): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return model.autoDetect ? members.sort((a, b) => rank(a) - rank(b)) : members;
}

/**
 * The members that a derivation keeps. A field and the methods or accessors of its wire name are one property, and
 * stay or go together: a field without the getter that masks it would be revealed.
 */
export function keptMembers(members: readonly Member[], type: Class, { keeps = () => true }: Derivation): Member[] {
  const namesOf = (member: Member): string[] => {
    const sides = members.filter(
      (other) =>
        other.kind !== member.kind &&
        `${other.traits.path}` === `${member.traits.path}` &&
        loosely(wireNameOf(other)) === loosely(wireNameOf(member)),
    );
    // A backing field goes by the accessor in front of it, which need not be decorated.
    const accessors = [wireNameOf(member)].filter((name) => name in (type.prototype as object));
    return [member.name, ...sides.map(({ name }) => name), ...accessors];
  };
  // No member has the empty name, so only a derivation that lists what to leave out keeps it.
  const omits = keeps('');
  return members.filter((member) => namesOf(member)[omits ? 'every' : 'some']((name) => keeps(name)));
}
