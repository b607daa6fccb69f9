import type { CoercionPairs } from '@mapwright/annotations';
import type { Planner, Site } from '../../contract/planner.js';
import { type Conversions, conversionsOf } from '../../options/coercion.js';

export function conversionsAt(site: Site, planner: Planner): Conversions {
  return conversionsOf(site.traits.coercion ?? planner.settings.coercion);
}

export function coercionHint(pair: keyof Conversions): string {
  return `coercion: { ${pair}: true } would convert it`;
}

/** A `@JsonCoerce` replaces the mapper's option, so where there is one, only a change to it helps. */
export function coercionHintAt({ traits }: Site, pair: keyof CoercionPairs): string {
  return traits.coercion === undefined ? coercionHint(pair) : `@JsonCoerce({ ${pair}: true }) would convert it`;
}
