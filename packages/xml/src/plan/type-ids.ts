import { presentWire, type Rule } from '@mapwright/core/extension';

/** One subtype's id, at one level of a hierarchy. */
export interface TypeId {
  readonly property: string;
  readonly ids: readonly string[];
  readonly rule: Rule;
}

export function typeIdsOf(rule: Rule, seen: Rule[] = []): TypeId[] {
  const wire = presentWire(rule);
  if (wire.kind !== 'union' || seen.includes(rule)) return [];
  const { options } = wire;
  // An external id is a property of the owner's, and not in the value's element.
  const discriminator = wire.discriminator?.external ? undefined : wire.discriminator;
  return options.flatMap((option, index) => [
    ...(discriminator ? [{ property: discriminator.name, ids: discriminator.ids[index] ?? [], rule: option }] : []),
    ...typeIdsOf(option, [...seen, rule]),
  ]);
}

export const xsiTypeIds = (rule: Rule): TypeId[] =>
  typeIdsOf(rule).filter(({ property }) => /^@?xsi:type$/.test(property));
