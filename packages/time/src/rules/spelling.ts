import type { FormatOptions } from '@mapwright/annotations';
import { compileDatePattern, type Planner, type Site, type Wire } from '@mapwright/core/extension';
import type { Refusal, TimeKind } from '../time-kind.js';
import { isUnit, type Unit } from './numbers.js';
import { patternConversion, patternMisfit } from './patterns.js';

/** How one kind's values are spelled at one site. */
export interface Spelling<Value> {
  parse(text: string): Value | Refusal;
  print(value: Value): string | Refusal;
  readonly expected: string;
  readonly wires: { readonly read: Wire<never>; readonly write: Wire<never> };
  readonly hasPattern: boolean;
  /** Present if numbers are read, and written in place of text. */
  readonly unit?: Unit;
}

/** Why a property's own `@JsonFormat` cannot apply to a kind. A class's is passed over for the same reasons. */
export function formatMistake(kind: TimeKind, { shape, pattern, timeZone }: FormatOptions): string | undefined {
  if (timeZone && kind.offset !== 'always') {
    return `@JsonFormat's timeZone does not apply to ${kind.name}, which is never moved or given a zone; remove it`;
  }
  if (pattern) {
    const compiled = compileDatePattern(pattern);
    return typeof compiled === 'string' ? `its date pattern ${compiled}` : patternMisfit(kind, compiled);
  }
  if (!shape || shape === 'iso' || shape === 'string' || (isUnit(shape) && kind.numeric)) return undefined;
  const fix = isUnit(shape) ? "remove it, or declare temporal()'s instant or duration" : 'remove it';
  return `@JsonFormat's shape '${shape}' cannot hold ${kind.name}; ${fix}`;
}

function zoneAt(kind: TimeKind, name: string | null | undefined, site: Site, planner: Planner): string | undefined {
  if (!name || !kind.findZone) return undefined;
  const zone = kind.findZone(name);
  if (!zone)
    planner.report(site, `there is no time zone "${name}"; use an IANA name such as 'Europe/Berlin', or an offset`);
  return zone ?? 'UTC';
}

function patternAt<Value>(kind: TimeKind<Value>, site: Site, planner: Planner): Spelling<Value> | undefined {
  const { pattern, timeZone = planner.settings.timeZone } = site.traits.format ?? {};
  if (!pattern || !kind.shape) return undefined;
  const compiled = compileDatePattern(pattern, timeZone ?? undefined);
  if (typeof compiled === 'string') return void planner.report(site, `its date pattern ${compiled}`);
  if (patternMisfit(kind, compiled)) return undefined;

  const zone = zoneAt(kind, timeZone, site, planner);
  if (kind.offset === 'always' && !zone && !compiled.has('offset')) {
    planner.report(site, `its date pattern has no offset, which ${kind.name} needs; add XXX to it, or give a timeZone`);
  }
  const wire: Wire<never> = { kind: 'string', format: 'date-pattern', pattern };
  return {
    ...patternConversion(kind, kind.shape, compiled, zone),
    expected: `a ${kind.shape === 'time' ? 'time' : 'date'} in the form ${pattern}`,
    wires: { read: wire, write: wire },
    hasPattern: true,
  };
}

/**
 * `@JsonFormat` decides, where it suits the kind. Of the mapper's options, which were set with `Date` in mind, `dates`
 * reaches instants, `timeZone` reaches patterns, and `datePattern` nothing.
 */
export function spellingAt<Value>(kind: TimeKind<Value>, site: Site, planner: Planner): Spelling<Value> {
  const patterned = patternAt(kind, site, planner);
  if (patterned) return patterned;

  const { shape = kind.numeric?.sinceEpoch ? planner.settings.dates : 'iso', timeZone } = site.traits.format ?? {};
  const zone = zoneAt(kind, timeZone, site, planner);
  const unit = kind.numeric && isUnit(shape) ? shape : undefined;
  const orNumber = ` or ${kind.numeric?.sinceEpoch ? 'epoch ' : ''}${unit === 'millis' ? 'milli' : ''}seconds`;
  return {
    parse: (text) => kind.fromText(text, zone),
    print: (value) => kind.toText(value, zone),
    expected: kind.expected + (unit ? orNumber : ''),
    wires: kind.wires,
    hasPattern: false,
    unit,
  };
}
