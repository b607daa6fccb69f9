import type { Class } from '@mapwright/annotations';
import type { ObjectWire, Rule, Wire } from '@mapwright/core/extension';
import { constraintsOf } from './other-decorators.js';

/** A class at one place in a type. */
export interface Found {
  readonly type: Class;
  readonly wire: ObjectWire<Rule>;
  /** The member on the way here at which class-validator stops, for want of `@ValidateNested()`. */
  readonly stopsAt: string | undefined;
}

/** The rules of a list's items, a map's values or a union's options. */
export function contentsOf(wire: Wire): readonly Rule[] {
  if (wire.kind === 'union') return wire.options;
  if (wire.kind === 'tuple') return wire.items;
  if (wire.kind === 'map') return [wire.value];
  return wire.kind === 'list' ? [wire.item] : 'of' in wire ? [wire.of] : [];
}

/** Every class that a rule leads to. One that class-validator reaches at one place and not at another comes twice. */
export function classesIn(root: Rule): Found[] {
  const found: Found[] = [];
  const seen = new Map<Rule, Set<string | undefined>>();
  const visit = (rule: Rule, stopsAt: string | undefined): void => {
    const visits = seen.get(rule) ?? new Set();
    if (visits.has(stopsAt)) return;
    seen.set(rule, visits.add(stopsAt));
    const { wire } = rule;
    for (const inner of contentsOf(wire)) visit(inner, stopsAt);
    if (wire.kind !== 'object') return;
    const type = wire.class;
    if (type) found.push({ type, wire, stopsAt });
    const followed = type && constraintsOf(type).filter((constraint) => constraint.type === 'nestedValidation');
    for (const { property, rule: inner } of wire.properties) {
      const stops = followed && !followed.some(({ propertyName }) => propertyName === property.member);
      visit(inner, stopsAt ?? (stops ? `${type?.name}.${property.member}` : undefined));
    }
    if (wire.rest) visit(wire.rest, stopsAt);
  };
  visit(root, undefined);
  return found;
}
