import type { CoercionPairs } from '@mapwright/annotations';
import type { Site } from '../../contract/planner.js';
import { coercionHint } from './conversions.js';

/** A `@JsonCoerce` replaces the mapper's option, so where there is one, only a change to it helps. */
export function coercionHintAt({ traits }: Site, pair: keyof CoercionPairs): string {
  return traits.coercion === undefined ? coercionHint(pair) : `@JsonCoerce({ ${pair}: true }) would convert it`;
}
