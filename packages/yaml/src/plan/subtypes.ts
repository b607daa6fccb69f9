import { presentWire, type Rule } from '@mapwright/core/extension';

/** One subtype, and where the other formats have its id. */
export interface Subtype {
  readonly ids: readonly string[];
  readonly inclusion: 'property' | 'wrapper-array' | 'wrapper-object';
  /** The rule of the value without any wrapper. */
  readonly rule: Rule;
}

/** One level of a hierarchy. A subtype's rule may have a level of its own. */
export interface Hierarchy {
  /** The name of the id, if it is a property of the value. */
  readonly property: string | undefined;
  readonly subtypes: readonly Subtype[];
}

function subtypeOf(option: Rule, ids: readonly string[] | undefined): Subtype[] {
  const wire = presentWire(option);
  if (wire.kind === 'tuple') {
    const [id, rule] = wire.items;
    return id?.wire.kind === 'enum' && rule
      ? [{ ids: id.wire.values.map(String), inclusion: 'wrapper-array', rule }]
      : [];
  }
  if (ids) return [{ ids, inclusion: 'property', rule: option }];
  // A wrapper is only described, so unlike a `t.object` with one property, it has no type that it was planned for.
  const key = wire.kind === 'object' && !option.type ? wire.properties[0] : undefined;
  return key ? [{ ids: [key.name, ...key.aliases], inclusion: 'wrapper-object', rule: key.rule }] : [];
}

function findHierarchy(rule: Rule): Hierarchy | undefined {
  const wire = presentWire(rule);
  if (wire.kind !== 'union') return undefined;
  if (wire.role === 'reference') return findHierarchy(wire.options[0] as Rule);
  const { discriminator, options, role } = wire;
  // An external id is a property of the owner, for which a tag on the value cannot stand.
  if (role !== 'subtypes' || discriminator?.external) return undefined;
  const subtypes = options.flatMap((option, index) => subtypeOf(option, discriminator?.ids[index]));
  return subtypes.length > 0 ? { property: discriminator?.name, subtypes } : undefined;
}

const known = new WeakMap<Rule, Hierarchy | undefined>();

/** The subtypes that a tag can name where `rule` is declared. Call it only after planning. */
export function hierarchyOf(rule: Rule): Hierarchy | undefined {
  if (!known.has(rule)) known.set(rule, findHierarchy(rule));
  return known.get(rule);
}

/** One level on the way to a subtype, with the id that selects it there. */
export interface Step {
  readonly hierarchy: Hierarchy;
  readonly subtype: Subtype;
  readonly id: string;
}

/** The levels that lead to the subtype with an id, outermost first. Empty if there is no such subtype. */
export function stepsTo(id: string, hierarchy: Hierarchy, around: readonly Hierarchy[] = []): Step[] {
  if (around.includes(hierarchy)) return [];
  const own = hierarchy.subtypes.find(({ ids }) => ids.includes(id));
  if (own) return [{ hierarchy, subtype: own, id }];
  for (const subtype of hierarchy.subtypes) {
    const inner = hierarchyOf(subtype.rule);
    const [outerId] = subtype.ids;
    const steps = inner ? stepsTo(id, inner, [...around, hierarchy]) : [];
    if (steps.length > 0) return outerId === undefined ? steps : [{ hierarchy, subtype, id: outerId }, ...steps];
  }
  return [];
}
