import type { Placement } from '../contract/format.js';
import { presentWire, type Rule } from '../contract/rule.js';
import type { Entry } from './entry.js';
import type { ObjectPlan } from './object-plan.js';

/** Asks the format where an open property goes, and claims its names there. */
export function place(entry: Entry, rule: Rule, plan: ObjectPlan): Placement | undefined {
  const { planner, claims, direction } = plan;
  const { site, route, via } = entry;
  // The format learns from the property where its class, and not the mapper, has settled the letter case.
  const { property, anyCase: caseInsensitive } = entry;
  const differs = caseInsensitive !== (planner.settings.caseInsensitive === true);
  const placement = site.layout.place?.(
    differs ? { ...property, traits: { ...property.traits, caseInsensitive } } : property,
    rule,
    planner,
    (mistake) => planner.report(site, mistake),
    (name) => claims.get(name) !== undefined,
  );
  if (placement?.takes) claims.borrowers.push(placement);
  for (const name of [entry.name, ...entry.aliases]) {
    const rival = claims.take({ name, label: site.label, placement, route, plan }, via, direction === 'read');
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
