import { presentWire, type Rule, type Wire } from '@mapwright/core/extension';

/** A rule's wire without null, followed for a union by those of its options. */
export function wiresOf(rule: Rule, seen = new Set<Rule>()): Wire[] {
  if (seen.has(rule)) return [];
  const wire = presentWire(rule);
  return wire.kind === 'union' ? [wire, ...wire.options.flatMap((one) => wiresOf(one, seen.add(rule)))] : [wire];
}

function rulesInside(wire: Wire): readonly Rule[] {
  if (wire.kind === 'object') return [...wire.properties.map(({ rule }) => rule), ...(wire.rest ? [wire.rest] : [])];
  if (wire.kind === 'union') return wire.options;
  if (wire.kind === 'tuple') return wire.items;
  if (wire.kind === 'map') return [wire.value];
  if (wire.kind === 'list') return [wire.item];
  return wire.kind === 'nullable' ? [wire.of] : [];
}

/** The wires of a rule and of all that its values hold. Embedded JSON counts as the one string that it is. */
export function allWires(rule: Rule): Wire[] {
  const rules = new Set([rule]);
  for (const { wire } of rules) for (const inner of rulesInside(wire)) rules.add(inner);
  return [...rules].map(({ wire }) => wire);
}
