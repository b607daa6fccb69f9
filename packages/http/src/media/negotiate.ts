import type { Format } from './formats.js';
import { parseMediaType, splitHeader } from './media-type.js';

interface Range {
  readonly essence: string;
  readonly quality: number;
}

function rangesOf(accept: string): Range[] {
  return splitHeader(accept, ',').flatMap((text) => {
    const range = parseMediaType(text);
    const quality = Number(range?.parameters.get('q') || 1);
    return range && quality >= 0 ? [{ essence: range.essence, quality: Math.min(quality, 1) }] : [];
  });
}

/** The ranges that cover a media type, the most specific first. */
function rangesFor(essence: string): string[] {
  const [type] = essence.split('/');
  const suffix = essence.slice(essence.lastIndexOf('+'));
  return [essence, `${type}/*${suffix}`, `${type}/*`, '*/*'];
}

/**
 * The offer that `accept` prefers, if it allows any. Each offer has the quality of the most specific range that covers
 * it (RFC 9110, 12.5.1). Ties go to the more specific range, then to the client's order, then to the server's.
 */
export function negotiate(accept: string | undefined, offers: readonly Format[]): Format | undefined {
  if (!accept || accept === '*/*' || accept === offers[0]?.essence) return offers[0];
  const ranges = rangesOf(accept);
  if (ranges.length === 0) return offers[0];
  const ranked = offers.flatMap((offer) => {
    for (const [vagueness, name] of rangesFor(offer.essence).entries()) {
      const range = ranges.find(({ essence }) => essence === name);
      if (range) return range.quality > 0 ? [{ offer, vagueness, ...range, place: ranges.indexOf(range) }] : [];
    }
    return [];
  });
  return ranked.sort((a, b) => b.quality - a.quality || a.vagueness - b.vagueness || a.place - b.place)[0]?.offer;
}
