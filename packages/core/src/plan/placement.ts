import type { Placement, Siblings } from '../contract/format.js';
import type { Rule } from '../contract/rule.js';
import type { Binding } from './binding.js';
import type { NameOwner, NameTable } from './name-table.js';
import type { ObjectPlan } from './object-plan.js';
import { inOrder } from './order.js';
import { presentWire } from './wires.js';

function siblingsOf(binding: Binding, nameTable: NameTable, plan: ObjectPlan, isRequired: () => boolean): Siblings {
  const { prefix = '', suffix = '' } = plan.host ?? {};
  const isOutermost = nameTable === plan.nameTable;
  const unaffixed = (name: string): string =>
    name.startsWith(prefix) && name.endsWith(suffix) ? name.slice(prefix.length, name.length - suffix.length) : name;
  const isClosed = (name: string): boolean => {
    const entry = nameTable.get(name);
    return entry ? entry.closed === true : isOutermost && plan.hides([unaffixed(name)]);
  };
  return {
    owner: plan.model.type,
    ownName: binding.name,
    placements() {
      const routes = inOrder(plan).map(({ route }) => route);
      const owners = [...nameTable.names.values()].flatMap((entry) => entry.owners);
      owners.sort((a, b) => routes.indexOf(a.route) - routes.indexOf(b.route));
      return [...new Set(owners.flatMap(({ placement }) => placement ?? []))];
    },
    placementsOf: (name) => nameTable.get(name)?.owners.map(({ placement }) => placement) ?? [],
    isClosed,
    isRequired,
    isKnown: (name) => nameTable.has(name) || nameTable.anySettersFor(name).length > 0 || isClosed(name),
  };
}

/** Whether only the format gives two properties one name, and they stand far enough apart to be told by position. */
function standsApart(binding: Binding, rival: NameOwner, plan: ObjectPlan): boolean {
  const order = inOrder(plan);
  const other = order.find(({ route }) => route === rival.route);
  const name = `${plan.direction}Name` as const;
  if (rival.isPathKey || other?.name !== binding.name || other.property[name] === binding.property[name]) return false;
  return other.via.length === binding.via.length && Math.abs(order.indexOf(other) - order.indexOf(binding)) > 1;
}

/** Asks the format where an open property goes, and enters its names in the table. */
export function place(
  binding: Binding,
  rule: Rule,
  plan: ObjectPlan,
  isRequired = (): boolean => false,
): Placement | undefined {
  const { planner, nameTable, direction } = plan;
  const { site, route, via } = binding;
  // The format learns from the property where its class, and not the mapper, has settled the letter case.
  const { property, anyCase: caseInsensitive } = binding;
  const differs = caseInsensitive !== (planner.settings.caseInsensitive === true);
  const beside = via.reduce((outer, key) => outer.innerOf(key), nameTable);
  const placement = site.layout.place?.(
    differs ? { ...property, traits: { ...property.traits, caseInsensitive } } : property,
    rule,
    planner,
    (mistake) => planner.report(site, mistake),
    (name) => nameTable.get(name) !== undefined,
    siblingsOf(binding, beside, plan, isRequired),
  );
  if (placement?.takes) nameTable.extraKeyReaders.push(placement);
  if (placement?.keeps) beside.catchAlls.push(placement);
  const around = binding.keys.map((key) => key.placement);
  [binding.name].concat(binding.aliases).forEach((name) => {
    const rival = nameTable.assign(
      { name, label: site.label, placement, around, route, plan },
      via,
      direction === 'read',
    );
    if (placement?.sequential && rival?.placement?.sequential && standsApart(binding, rival, plan)) return;
    const fix = plan.host ? 'rename one, or give @JsonUnwrapped a prefix' : 'rename or ignore one';
    if (rival) planner.report(site, `the name "${rival.name}" is taken by ${rival.label}; ${fix}`);
  });
  return placement;
}

/** Reports an unwrapped member whose values have no properties to put among the owner's. */
export function checkUnwrappable({ site }: Binding, rule: Rule, { planner }: ObjectPlan): void {
  const hasProperties = (each: Rule): boolean => {
    const wire = presentWire(each);
    return wire.kind === 'union' ? wire.options.every(hasProperties) : wire.kind === 'object' && !wire.positional;
  };
  planner.afterwards(() => {
    if (!hasProperties(rule)) {
      planner.report(
        site,
        '@JsonUnwrapped needs a class or t.object that is bound by its properties; remove it, or use @JsonAnyGetter and @JsonAnySetter for a map',
      );
    }
  });
}
