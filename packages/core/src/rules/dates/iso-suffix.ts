import { findZone, type Zone } from './calendar.js';

/** What the suffix of RFC 9557 says about an instant. */
export interface Suffix {
  readonly zone?: Zone;
  /** Whether the zone is marked with `!`, which forbids a reader to overlook an offset that contradicts it. */
  readonly critical?: boolean;
}

/** No zone's name is half as long, so longer text need not reach `Intl`. */
const ZONE = /^\[(!?)([\w./+:-]{1,100})\]/;
const TAG = /\[(!?)([a-z_][a-z\d_-]*)=([A-Za-z\d-]+)\]/y;
/** The calendars whose days a `Date` shows. The fields before the suffix are ISO's, whatever calendar it names. */
const OWN_CALENDAR = /^(iso8601|gregory)$/i;

/** Reads a suffix such as `[Europe/Berlin][u-ca=iso8601]`, or describes its fault. */
export function readSuffix(text: string): Suffix | string {
  const [zoneText = '', zoneMark, name] = ZONE.exec(text) ?? [];
  let criticalCalendar = false;
  let otherCalendar = false;
  for (TAG.lastIndex = zoneText.length; TAG.lastIndex < text.length; ) {
    const [tag, mark, key, value = ''] = TAG.exec(text) ?? [];
    if (!tag) return 'a suffix that is not a [zone] and then [key=value] tags';
    if (key === 'u-ca') {
      criticalCalendar ||= mark === '!';
      otherCalendar ||= !OWN_CALENDAR.test(value);
    } else if (mark) return 'a critical [!key=value] tag that is not known';
  }
  if (criticalCalendar && otherCalendar) return 'a critical [!u-ca] tag for a calendar that a Date cannot keep';
  if (name === undefined) return {};
  const zone = findZone(name);
  return zone ? { zone, critical: zoneMark === '!' } : 'a [zone] that is not known';
}
