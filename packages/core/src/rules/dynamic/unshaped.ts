import type { Planner, Site } from '../../contract/planner.js';
import { EMBEDDED_JSON } from '../../formats/json/json-format.js';

/** Whether no option, module or decorator has a say in the plain values at a site. */
export function isUnshaped(site: Site, { settings }: Planner): boolean {
  const { only, except, placeholders, modules, exactNumbers } = settings;
  return (
    !only &&
    !except &&
    !placeholders &&
    modules.length === 0 &&
    // Embedded JSON may come from `JSON.parse`, so each number's text has to be looked up.
    !(exactNumbers && site.layout === EMBEDDED_JSON) &&
    !site.extra &&
    Object.values(site.traits).every((trait) => trait === undefined)
  );
}
