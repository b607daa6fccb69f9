import type { Planner, Site } from '../../contract/planner.js';

/** Whether no option, module or decorator has a say in the plain values at a site. */
export function isUnshaped(site: Site, { settings: { only, except, placeholders, modules } }: Planner): boolean {
  return (
    !only &&
    !except &&
    !placeholders &&
    modules.length === 0 &&
    !site.extra &&
    Object.values(site.traits).every((trait) => trait === undefined)
  );
}
