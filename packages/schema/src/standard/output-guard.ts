import type { Class, TypeLike, View } from '@mapwright/annotations';
import { DefinitionError, type ObjectMapper } from '@mapwright/core';
import type { Direction, Rule, Wire } from '@mapwright/core/extension';

// Standard Schema does not tell a schema which way a value is going. The form that reads keeps write-only members, so
// as a procedure's output it would send them. These are the two signs of that mistake which can be seen.

const MISTAKE =
  "This schema reads, so as an output it would send write-only members and reset read-only ones; use standardSchema(type, { direction: 'write' })";

function rulesIn(wire: Wire): readonly Rule[] {
  if (wire.kind === 'object') return [...wire.properties.map(({ rule }) => rule), ...(wire.rest ? [wire.rest] : [])];
  if (wire.kind === 'union') return wire.options;
  if (wire.kind === 'tuple') return wire.items;
  if (wire.kind === 'map') return [wire.value];
  return wire.kind === 'list' ? [wire.item] : 'of' in wire ? [wire.of] : [];
}

/** The stored members that are open in each class that a rule holds. */
function membersByClass(root: Rule): Map<Class, Set<string>> {
  const members = new Map<Class, Set<string>>();
  const rules = new Set([root]);
  for (const { wire } of rules) {
    for (const rule of rulesIn(wire)) rules.add(rule);
    if (wire.kind !== 'object' || !wire.class) continue;
    const stored = wire.properties.map(({ property }) => property.member).filter(isStoredIn(wire.class));
    members.set(wire.class, new Set([...(members.get(wire.class) ?? []), ...stored]));
  }
  return members;
}

/** A computed property is on the prototype, and `JSON.stringify` never sees it. */
const isStoredIn = (type: Class) => (member: string) => !(member in (type.prototype as object));

/** The members that are open in `first` and closed in `second`, by the prototype of their class. */
function surplus(first: Map<Class, Set<string>>, second: Map<Class, Set<string>>): Map<unknown, string[]> {
  const found = new Map<unknown, string[]>();
  for (const [type, members] of first) {
    const others = second.get(type);
    const more = others ? [...members].filter((member) => !others.has(member)) : [];
    if (more.length > 0) found.set(type.prototype, more);
  }
  return found;
}

function objectsIn(value: unknown): object[] {
  const found = new Set([value]);
  for (const each of found) {
    if (typeof each !== 'object' || each === null || ArrayBuffer.isView(each)) continue;
    for (const part of each instanceof Map || each instanceof Set ? each.values() : Object.values(each)) {
      if (typeof part === 'object') found.add(part);
    }
  }
  return [...found].filter((each): each is object => typeof each === 'object' && each !== null);
}

function hideFromJson(instance: object, members: readonly string[]): void {
  if ('toJSON' in instance || !Object.isExtensible(instance)) return;
  const value = (): object => Object.fromEntries(Object.entries(instance).filter(([key]) => !members.includes(key)));
  Object.defineProperty(instance, 'toJSON', { value, configurable: true, writable: true });
}

/** Guards the reading of values as `type`. */
export class OutputGuard {
  private readonly writeOnly: Map<unknown, string[]>;
  private readonly symmetric: boolean;

  constructor(type: TypeLike, mapper: Pick<ObjectMapper, 'describe'>, view: View | null | undefined) {
    const members = (direction: Direction) => membersByClass(mapper.describe(type, direction, { view }).rule);
    const read = members('read');
    let written = read;
    try {
      written = members('write');
    } catch (error) {
      // A type that can only be read is still good for input.
      if (!(error instanceof DefinitionError)) throw error;
    }
    this.writeOnly = surplus(read, written);
    this.symmetric = this.writeOnly.size + surplus(written, read).size === 0;
  }

  /** Throws if the caller is tRPC's check of an output, which has this name unless it is minified. */
  refuseOutput(): void {
    if (!this.symmetric && /\boutputValidatorMiddleware\b/.test(new Error().stack?.split(/\n\s*at async /)[0] ?? '')) {
      throw new DefinitionError([MISTAKE]);
    }
  }

  /**
   * No parser gives instances, so a value that holds some is the program's own and may be on its way out. It may also
   * be a server-side caller's input, so `result` keeps its write-only members, and only `JSON.stringify` misses them.
   */
  protect(given: unknown, result: unknown): void {
    const { writeOnly } = this;
    const secretsOf = (value: object): string[] | undefined => writeOnly.get(Object.getPrototypeOf(value));
    if (writeOnly.size === 0 || !objectsIn(given).some(secretsOf)) return;
    for (const instance of objectsIn(result)) {
      const members = secretsOf(instance);
      if (members) hideFromJson(instance, members);
    }
  }
}
