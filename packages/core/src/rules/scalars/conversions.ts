import type { Planner, Site } from '../../contract/planner.js';
import { type Conversions, conversionsOf } from '../../options/coercion.js';

export function conversionsAt(site: Site, planner: Planner): Conversions {
  return conversionsOf(site.traits.coercion ?? planner.settings.coercion);
}

export function coercionHint(pair: keyof Conversions): string {
  return `coercion: { ${pair}: true } would convert it`;
}
