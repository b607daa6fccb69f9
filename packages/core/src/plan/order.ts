import type { Binding } from './binding.js';
import type { ObjectPlan } from './object-plan.js';

/** What ordering knows of a property. */
export interface Ordered {
  readonly name: string;
  /** Its own names, then those of the unwrapped members that it came through. */
  readonly names: readonly string[];
  /** Whether it comes before all others, as an id does. */
  readonly first: boolean;
}

export function orderedOf({ name, via, property, gatedAs }: Binding, { model }: ObjectPlan): Ordered {
  const { identity } = model.traits;
  const names = [via[0] ?? name, property.member, property.writeName];
  const isId = identity?.generator === 'property' && names.includes(identity.property ?? 'id');
  return { name: via[0] ?? name, names, first: !gatedAs || isId };
}

export function compareNames(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Compares by `@JsonPropertyOrder` and `sortProperties`; what they leave open stays as declared. */
export function comparatorOf({ model, planner, positional }: ObjectPlan): (a: Ordered, b: Ordered) => number {
  const { names = [], alphabetic } = model.traits.order ?? {};
  // Positions are the format of an array-shaped class, so a mapper's option must not move them.
  const sorted = alphabetic ?? (planner.settings.sortProperties && !positional);
  const rank = (item: Ordered): number =>
    item.first ? -1 : (item.names.map((name) => names.indexOf(name)).find((index) => index >= 0) ?? names.length);
  return (a, b) => rank(a) - rank(b) || (sorted && !a.first ? compareNames(a.name, b.name) : 0);
}

export function inOrder(plan: ObjectPlan): Binding[] {
  const compare = comparatorOf(plan);
  return plan.bindings
    .map((binding) => ({ binding, ...orderedOf(binding, plan) }))
    .sort(compare)
    .map(({ binding }) => binding);
}

/** The bindings of an array-shaped class. One that a view or its access closes keeps its place, and holds null. */
export function positions(plan: ObjectPlan): Binding[] {
  const lists = plan.model.levels.flatMap(({ ignoreProperties = [] }) => ignoreProperties);
  const listed = lists.flatMap(({ names = [], allowGetters, allowSetters }) =>
    allowGetters || allowSetters ? [] : names,
  );
  return inOrder(plan).filter(({ property: { traits, member, writeName } }) => {
    const outside =
      traits.ignore || (traits.inject !== undefined && !traits.role) || traits.backReference !== undefined;
    return !outside && !listed.includes(member) && !listed.includes(writeName);
  });
}
