import type { Format } from './formats.js';
import { parseMediaType, splitHeader } from './media-type.js';

interface Range {
  readonly essence: string;
  readonly parameters: readonly [name: string, value: string][];
  readonly quality: number;
  /** Its index in the header. */
  readonly place: number;
}

interface Match extends Range {
  readonly offer: Format;
  /** The lower, the more specific. */
  readonly vagueness: number;
}

function rangesOf(accept: string): Range[] {
  return splitHeader(accept, ',').flatMap((text, place) => {
    const range = parseMediaType(text);
    const quality = Number(range?.parameters.get('q') || 1);
    if (!range || !(quality >= 0)) return [];
    // Every response is in UTF-8.
    const parameters = [...range.parameters].filter(
      ([name, value]) => name !== 'q' && !(name === 'charset' && value.toLowerCase() === 'utf-8'),
    );
    return { essence: range.essence, parameters, quality: Math.min(quality, 1), place };
  });
}

/** The ranges that cover a media type, the most specific first. */
function rangesFor(essence: string): string[] {
  const [type] = essence.split('/');
  const suffix = essence.slice(essence.lastIndexOf('+'));
  return [essence, `${type}/*${suffix}`, `${type}/*`, '*/*'];
}

const byPreference = (a: Match, b: Match): number =>
  b.quality - a.quality || a.vagueness - b.vagueness || a.place - b.place;

/** The range that gives an offer its quality. */
function matchOf(offer: Format, ranges: readonly Range[]): Match | undefined {
  const names = rangesFor(offer.essence);
  const exact: Match[] = [];
  const loose: Match[] = [];
  for (const range of ranges) {
    const { essence, parameters } = range;
    const level = names.indexOf(essence);
    if (level < 0) continue;
    if (parameters.every(([name, value]) => offer.parameters?.get(name) === value)) {
      exact.push({ ...range, offer, vagueness: level + 0.5 / (parameters.length + 1) });
    } else if (parameters.every(([name, value]) => (offer.parameters?.get(name) ?? value) === value)) {
      loose.push({ ...range, offer, vagueness: level + 0.75 });
    }
  }
  const [best] = exact.sort((a, b) => a.vagueness - b.vagueness);
  // Clients add parameters that a service knows nothing of. Such a range can allow an offer, but never exclude it.
  const closer = loose.filter(({ vagueness }) => !best || vagueness < best.vagueness);
  return (best ? [best, ...closer] : closer).sort(byPreference)[0];
}

/**
 * The offer that `accept` prefers, if it allows any. Each offer has the quality of the most specific range that covers
 * it (RFC 9110, 12.5.1). Ties go to the more specific range, then to the client's order, then to the server's.
 */
export function negotiate(accept: string | undefined, offers: readonly Format[]): Format | undefined {
  if (!accept || accept === '*/*' || accept === offers[0]?.mediaType) return offers[0];
  const ranges = rangesOf(accept);
  if (ranges.length === 0) return offers[0];
  const matches = offers.flatMap((offer) => matchOf(offer, ranges) ?? []);
  return matches.filter(({ quality }) => quality > 0).sort(byPreference)[0]?.offer;
}
