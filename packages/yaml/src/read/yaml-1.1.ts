// Scalars that YAML 1.1 has beyond the core schema of YAML 1.2. People still type them, and many libraries write them.

/** The booleans other than `true` and `false`. */
export function legacyBoolean(text: string): boolean | undefined {
  if (/^(?:y|Y|yes|Yes|YES|on|On|ON)$/.test(text)) return true;
  return /^(?:n|N|no|No|NO|off|Off|OFF)$/.test(text) ? false : undefined;
}

/** Whether a string of the core schema is a binary or sexagesimal number, or one with underscores or a signed `0x`. */
export const isLegacyNumber = (text: string): boolean =>
  /^[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|\d[\d_]*(?::[0-5]?\d)*(?:\.[\d_]*)?)$/.test(text);

const SPACED_TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)[ \t]+(\d\d?)(:\d\d:\d\d(?:\.\d+)?)[ \t]*(?:(Z)|([-+])(\d\d?)(:\d\d)?)?$/;

/** A timestamp with spaces, such as `2001-12-14 21:59:43.10 -5`, in ISO 8601. */
export function legacyTimestamp(text: string): string | undefined {
  const match = SPACED_TIMESTAMP.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, rest, utc = '', sign, zoneHour, zoneMinutes = ':00'] = match;
  const padded = (digits = ''): string => digits.padStart(2, '0');
  const zone = sign ? sign + padded(zoneHour) + zoneMinutes : utc;
  return `${year}-${padded(month)}-${padded(day)}T${padded(hour)}${rest}${zone}`;
}
