import { type Anything, type Class, lineageOf, metadata } from '@mapwright/annotations';
import type { ObjectMapper } from '@mapwright/core';
import type { Direction } from '@mapwright/core/extension';
import type { Found } from './classes-in.js';
import type { Finding } from './finding.js';
import { apiPropertiesOf, constraintsOf, transformerUses } from './other-decorators.js';

const declares = (type: Class, member: string): boolean =>
  constraintsOf(type).some(({ propertyName }) => propertyName === member) || apiPropertiesOf(type).has(member);

/** A class, its parents, and all that they are mapped types of. */
function originsOf(type: Class): Class[] {
  return lineageOf(type)
    .reverse()
    .flatMap((holder) => [
      holder,
      ...metadata.derivationsOf(holder).flatMap(({ source }) => (source ? originsOf(source) : [])),
    ]);
}

/** Whether a mapped type leaves the member out. Some libraries' metadata for it may still be there. */
function isOmitted(type: Class, member: string): boolean {
  const derivations = metadata.derivationsOf(lineageOf(type)[0] as Class);
  return derivations.length > 0 && derivations.every(({ keeps }) => keeps?.(member) === false);
}

/**
 * Whether a member was left unbound by oversight: it is in a plain subclass of a Mapwright class, or comes through a
 * mapped type of a plain class. A class that binds some of its own members, or leaves its parent's, has chosen.
 */
function isOverlooked(type: Class, member: string): boolean {
  const holder = lineageOf(type).find((each) => declares(each, member)) as Class;
  const bindsAny = (each: Class): boolean => metadata.annotationsOf(each).some(({ traits }) => traits.role);
  const sources = metadata
    .derivationsOf(holder)
    .flatMap(({ source }) => (source && declares(source, member) ? source : []));
  if (sources.length > 0) return sources.every((each) => !originsOf(each).some(bindsAny) || isOverlooked(each, member));
  return !bindsAny(holder) && originsOf(holder).some(bindsAny);
}

/** The members that other libraries' decorators declare, and of which Mapwright knows nothing. */
export function droppedMembers(
  { type, wire }: Found,
  direction: Direction,
  mapper: Pick<ObjectMapper, 'describe'>,
  stores: readonly Anything[],
): Finding[] {
  const { mixIns, modules } = mapper.describe(String, direction).settings;
  const origins = originsOf(type);
  const mixedIn = [...mixIns, ...modules.flatMap((module) => module.mixIns ?? [])]
    .filter(({ target }) => origins.includes(target))
    .flatMap(({ source }) => lineageOf(source).reverse());
  const annotations = [...origins, ...mixedIn].flatMap((holder) => metadata.annotationsOf(holder));
  const known = new Set([
    ...wire.properties.flatMap(({ property, name }) => [property.member, name]),
    ...annotations.flatMap(({ key, traits: { name, creator, ignoreProperties = [] } }) => [
      key,
      name,
      ...(Array.isArray(creator?.args) ? creator.args : []),
      ...ignoreProperties.flatMap(({ names = [] }) => names),
    ]),
  ]);
  const detects = wire.traits.autoDetect || !annotations.some(({ traits }) => traits.role === 'property');
  // Writing detects an instance's own fields. Reading has only a new one's, which may lack those with no initial value.
  if (wire.traits.includeProperties || (detects && (direction === 'write' || wire.rest))) return [];

  const documented = apiPropertiesOf(type);
  const constrained = direction === 'read' ? constraintsOf(type).map(({ propertyName }) => propertyName) : [];
  const dropped = [...new Set([...constrained, ...documented.keys()])].filter((member) => {
    const { get, set } = Object.getOwnPropertyDescriptor(type.prototype, member) ?? {};
    const isOneWay =
      direction === 'read' ? documented.get(member)?.readOnly || (get && !set) : documented.get(member)?.writeOnly;
    const isExcluded = transformerUses(stores, 'exclude', type, member).length > 0;
    return !known.has(member) && !isOneWay && !isExcluded && !isOmitted(type, member);
  });
  return [true, false].flatMap((isError) => {
    const members = dropped.filter((member) => (detects || isOverlooked(type, member)) === isError);
    if (members.length === 0) return [];
    const from = direction === 'read' ? 'requests' : 'responses';
    const fix = 'give each @JsonProperty where it is declared, or @JsonIgnore() to leave it out';
    return { isError, text: `${type.name}: ${members.join(', ')} would be dropped from ${from}; ${fix}` };
  });
}
