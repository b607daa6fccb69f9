import type { Anything } from '@mapwright/annotations';
import type { ObjectMapper } from '@mapwright/core';
import { presentWire, type Rule } from '@mapwright/core/extension';
import { badRequest } from '@mapwright/http';
import { define, isObject, isPlain } from '../objects.js';
import { contentOf, declaredProperties, propertiesOf } from '../wires.js';

// The names under which guards and middleware find a request's plain values.

/** A guard has looked at one of the two values, and the mapper might bind the other. */
export const ambiguous = (part: 'body' | 'query'): Error =>
  badRequest([{ in: part, pointer: '', code: 'duplicate', detail: 'a property is given under two names' }]);

/**
 * Moves what came under an alias, or in other letter case, to the property's own name, which is where a guard looks.
 * Returns whether each property came under one name only. Its member's name counts, since a guard may look there too.
 */
export function useOwnNames(value: unknown, rule: Rule | undefined, anyCase: boolean): boolean {
  const wire = rule && presentWire(rule);
  if (!isObject(value) || !wire) return true;
  const content = contentOf(rule);
  if (content) return Object.values(value).every((item) => useOwnNames(item, content, anyCase));
  const properties = propertiesOf(rule);
  return properties.every(({ name, aliases, via, inline, property, rule: inner }) => {
    if (inline) return useOwnNames(value, inner, anyCase);
    const holder = via.reduce((outer, key) => outer?.[key], value as Anything);
    if (!isPlain(holder)) return true;
    const folds =
      property.traits.caseInsensitive ?? (wire.kind === 'object' ? wire.traits.caseInsensitive : undefined) ?? anyCase;
    const fold = (key: string): string => (folds ? key.toLowerCase() : key);
    const names = [name, ...aliases].map(fold);
    const [key, other] = Object.keys(holder).filter((each) => names.includes(fold(each)));
    if (key !== undefined && key !== name) {
      define(holder, name, holder[key]);
      delete holder[key];
    }
    const { member } = property;
    const hasDecoy =
      key !== undefined &&
      Object.hasOwn(value, member) &&
      value[member] !== holder[name] &&
      !properties.some((each) => each.inline || [each.via[0] ?? each.name, ...each.aliases].includes(member));
    return other === undefined && !hasDecoy && useOwnNames(holder[name], inner, anyCase);
  });
}

/**
 * Unlists each key that names a member and yet is not bound, such as a read-only one's. It can still be read, but code
 * that goes over all keys misses it, and setting it is a change even where the client has sent the same value.
 */
export function unlistClosed(value: unknown, rule: Rule | undefined, mapper: Pick<ObjectMapper, 'describe'>): void {
  const wire = rule && presentWire(rule);
  if (!isObject(value) || !wire) return;
  const content = contentOf(rule);
  if (content) for (const item of Object.values(value)) unlistClosed(item, content, mapper);
  if (content || !isPlain(value)) return;
  const open = propertiesOf(rule);
  const type = wire.kind === 'object' && !wire.rest && !open.some(({ inline }) => inline) && wire.class;
  const declared = type ? declaredProperties(mapper, type, 'read') : [];
  for (const [key, item] of Object.entries(value)) {
    const found = open.find(({ name, via }) => (via[0] ?? name) === key);
    if (found?.via.length === 0) unlistClosed(item, found.rule, mapper);
    if (found || !declared.some(({ member, readName }) => member === key || readName === key)) continue;
    const set = (given: unknown): void => void define(value, key, given);
    Object.defineProperty(value, key, { get: () => item, set, enumerable: false });
  }
}
