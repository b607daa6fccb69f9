import type { Rule, Wire, WireProperty } from '../contract/rule.js';

/** The wire of a rule's values other than null. */
export function presentWire<R extends Rule>(rule: R): Wire<R> {
  const wire = rule.wire as Wire<R>;
  return wire.kind === 'nullable' ? presentWire(wire.of) : wire;
}

/** The rules of the values directly inside those of a wire. */
export function rulesInside(wire: Wire): readonly Rule[] {
  if (wire.kind === 'object') return [...wire.properties.map(({ rule }) => rule), ...(wire.rest ? [wire.rest] : [])];
  if (wire.kind === 'union') return wire.options;
  if (wire.kind === 'tuple') return wire.items;
  if (wire.kind === 'map') return [wire.value];
  return wire.kind === 'list' ? [wire.item] : 'of' in wire ? [wire.of] : [];
}

/** Whether a rule's values are single strings, numbers or booleans. */
export function isScalar(rule: Rule, seen: Rule[] = []): boolean {
  const wire = presentWire(rule);
  if (wire.kind !== 'union') return ['string', 'number', 'boolean', 'enum'].includes(wire.kind);
  // A base class with no subtypes is a union of nothing, and no scalar.
  if (wire.options.length === 0 || seen.includes(rule)) return false;
  return wire.options.every((option) => isScalar(option, [...seen, rule]));
}

/** The named properties of a rule's objects, with those of each `@JsonUnwrapped` member in its place. */
export function flatProperties<R extends Rule>(rule: R, unionsAround: readonly R[] = []): WireProperty<R>[] {
  const wire = presentWire(rule);
  if (wire.kind === 'union' && !unionsAround.includes(rule)) {
    return wire.options.flatMap((option) => flatProperties(option, [...unionsAround, rule]));
  }
  if (wire.kind !== 'object' || wire.positional) return [];
  return wire.properties.flatMap((property) => (property.inline ? flatProperties(property.rule) : [property]));
}
