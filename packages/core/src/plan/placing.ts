import type { Placement, Siblings } from '../contract/format.js';
import type { Rule } from '../contract/rule.js';
import type { Claims, Holder } from './claims.js';
import type { Entry } from './entry.js';
import type { ObjectPlan } from './object-plan.js';
import { inOrder } from './order.js';
import { presentWire } from './wires.js';

function siblingsOf(entry: Entry, claims: Claims, plan: ObjectPlan): Siblings {
  const { prefix = '', suffix = '' } = plan.host ?? {};
  const isOutermost = claims === plan.claims;
  const unaffixed = (name: string): string =>
    name.startsWith(prefix) && name.endsWith(suffix) ? name.slice(prefix.length, name.length - suffix.length) : name;
  const isClosed = (name: string): boolean => {
    const claim = claims.get(name);
    return claim ? claim.closed === true : isOutermost && plan.hides([unaffixed(name)]);
  };
  return {
    owner: plan.model.type,
    ownName: entry.name,
    placements() {
      const routes = inOrder(plan).map(({ route }) => route);
      const holders = [...claims.names.values()].flatMap((claim) => claim.holders);
      holders.sort((a, b) => routes.indexOf(a.route) - routes.indexOf(b.route));
      return [...new Set(holders.flatMap(({ placement }) => placement ?? []))];
    },
    placementsOf: (name) => claims.get(name)?.holders.map(({ placement }) => placement) ?? [],
    isClosed,
    isKnown: (name) => claims.has(name) || claims.takersOf(name).length > 0 || isClosed(name),
  };
}

/** Whether only the format gives two properties one name, and they stand far enough apart to be told by position. */
function standsApart(entry: Entry, rival: Holder, plan: ObjectPlan): boolean {
  const order = inOrder(plan);
  const other = order.find(({ route }) => route === rival.route);
  const name = `${plan.direction}Name` as const;
  if (rival.passing || other?.name !== entry.name || other.property[name] === entry.property[name]) return false;
  return other.via.length === entry.via.length && Math.abs(order.indexOf(other) - order.indexOf(entry)) > 1;
}

/** Asks the format where an open property goes, and claims its names there. */
export function place(entry: Entry, rule: Rule, plan: ObjectPlan): Placement | undefined {
  const { planner, claims, direction } = plan;
  const { site, route, via } = entry;
  // The format learns from the property where its class, and not the mapper, has settled the letter case.
  const { property, anyCase: caseInsensitive } = entry;
  const differs = caseInsensitive !== (planner.settings.caseInsensitive === true);
  const beside = via.reduce((outer, key) => outer.innerOf(key), claims);
  const placement = site.layout.place?.(
    differs ? { ...property, traits: { ...property.traits, caseInsensitive } } : property,
    rule,
    planner,
    (mistake) => planner.report(site, mistake),
    (name) => claims.get(name) !== undefined,
    siblingsOf(entry, beside, plan),
  );
  if (placement?.takes) claims.borrowers.push(placement);
  if (placement?.keeps) beside.catchAlls.push(placement);
  const around = entry.keys.map((key) => key.placement);
  for (const name of [entry.name, ...entry.aliases]) {
    const rival = claims.take({ name, label: site.label, placement, around, route, plan }, via, direction === 'read');
    if (placement?.sequential && rival?.placement?.sequential && standsApart(entry, rival, plan)) continue;
    const fix = plan.host ? 'rename one, or give @JsonUnwrapped a prefix' : 'rename or ignore one';
    if (rival) planner.report(site, `the name "${rival.name}" is taken by ${rival.label}; ${fix}`);
  }
  return placement;
}

/** Reports an unwrapped member whose values have no properties to put among the owner's. */
export function checkUnwrappable({ site }: Entry, rule: Rule, { planner }: ObjectPlan): void {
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
