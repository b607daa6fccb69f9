import { instantOf, timeOf, type Zone } from './calendar.js';
import { parseOffset } from './fields.js';
import { readSuffix } from './iso-suffix.js';

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|[+-][\d:]{2,8})?)?(?=$|\[)/i;

/**
 * ISO 8601 text as a time. It is `NaN` for other text, and a description of the fault for a suffix that cannot be
 * honoured. Text with no offset or zone of its own is in `zone`.
 */
export function parseIso(text: string, zone: Zone): number | string {
  const match = ISO.exec(text);
  if (!match) return Number.NaN;
  const field = (index: number): number => Number(match[index] ?? 0);
  const millis = Number((match[7] ?? '').slice(0, 3).padEnd(3, '0'));
  const local = timeOf([field(1), field(2), field(3), field(4), field(5), field(6), millis * 1e6]);
  const offset = match[8];
  const time = offset ? local - parseOffset(offset) : local;
  if (match[0].length === text.length || Number.isNaN(time)) return offset ? time : instantOf(local, zone);

  const suffix = readSuffix(text.slice(match[0].length));
  if (typeof suffix === 'string') return suffix;
  if (!offset) return instantOf(local, suffix.zone ?? zone);
  // In RFC 9557, `Z` and `-00:00` give the instant and say nothing of the local offset, so no zone contradicts them.
  if (!suffix.zone || /^(z|-[0:]+)$/i.test(offset)) return time;
  const agreed = instantAtOffset(local, local - time, suffix.zone);
  return agreed ?? (suffix.critical ? 'an offset that its critical [!zone] did not have at that time' : time);
}

const MINUTE = 60_000;

/**
 * When a zone's clocks showed `local` at `offset`, if they did. Temporal rounds an offset that has seconds, as old local
 * mean times do, to minutes.
 */
function instantAtOffset(local: number, offset: number, zone: Zone): number | undefined {
  const time = local - offset;
  if (zone(time) === offset) return time;
  const rounded = (exact: number): number => Math.sign(exact) * Math.round(Math.abs(exact) / MINUTE) * MINUTE;
  const exact = [zone(time - MINUTE), zone(time + MINUTE)].find(
    (each) => rounded(each) === offset && zone(local - each) === each,
  );
  return exact === undefined ? undefined : local - exact;
}
