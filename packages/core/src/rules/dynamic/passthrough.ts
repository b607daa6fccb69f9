import type { Planner, Site } from '../../contract/planner.js';
import { EMBEDDED_JSON } from '../../formats/json/json-format.js';

/** Whether `t.any` passes plain values through unchanged at a site: no option, module or decorator affects them. */
export function isPassthrough(site: Site, { settings }: Planner): boolean {
  const { only, except, placeholders, modules, exactNumbers } = settings;
  return (
    !only &&
    !except &&
    !placeholders &&
    modules.length === 0 &&
    // The numbers of embedded JSON may be rounded, so each number's text has to be looked up.
    !(exactNumbers && site.layout === EMBEDDED_JSON) &&
    !site.extra &&
    Object.values(site.traits).every((trait) => trait === undefined)
  );
}
