import type { DatePattern } from '@mapwright/core/extension';
import {
  fractionText,
  isFinerThanNanoseconds,
  isoParts,
  isoText,
  offsetSeconds,
  pad,
  type Shape,
} from '../iso-parts.js';
import { Refusal, type TimeKind } from '../time-kind.js';

// A pattern only respells ISO text, so each kind checks a patterned value as it does any other.

type Field = Parameters<DatePattern['has']>[0];
type Parsed = NonNullable<ReturnType<DatePattern['parse']>>;

const DAY: readonly Field[] = ['year', 'month', 'day'];
const CLOCK: readonly Field[] = ['hour', 'minute', 'second', 'fraction'];

const SHAPES: Readonly<Record<Shape, { readonly needs: readonly Field[]; readonly lacks: readonly Field[] }>> = {
  yearMonth: { needs: ['year', 'month'], lacks: ['day', 'hour', 'minute', 'second', 'fraction'] },
  date: { needs: DAY, lacks: CLOCK },
  time: { needs: ['hour'], lacks: DAY },
  dateTime: { needs: ['year', 'month', 'day', 'hour'], lacks: [] },
};

/** What stands for the fields that an optional section leaves out. No day is made up, but a day may mean its start. */
function defaultsOf(shape: Shape): Parsed['fields'] {
  const absent = Number.NaN;
  if (shape === 'time') return [1970, 1, 1, absent, 0, 0, 0];
  return [absent, absent, shape === 'yearMonth' ? 1 : absent, 0, 0, 0, 0];
}

/** Why a pattern does not suit a kind: one of the two has a field that would be dropped or made up. */
export function patternMisfit({ name, shape, offset }: TimeKind, pattern: DatePattern): string | undefined {
  if (!shape) return `@JsonFormat's pattern does not apply to ${name}; remove it`;
  const { needs, lacks } = SHAPES[shape];
  const extra = [...lacks, ...(offset === 'never' ? ['offset' as const] : [])].find((field) => pattern.has(field));
  if (extra)
    return `its date pattern has the ${extra}, which ${name} lacks; remove that, or declare a type that has it`;
  const missing = needs.find((field) => !pattern.has(field));
  return missing && `its date pattern lacks the ${missing}, which ${name} has; add that, or declare a type without it`;
}

function offsetText(milliseconds: number): string {
  if (milliseconds === 0) return 'Z';
  const total = Math.abs(milliseconds) / 1000;
  const parts = [Math.floor(total / 3600), Math.floor(total / 60) % 60, ...(total % 60 ? [total % 60] : [])];
  return (milliseconds < 0 ? '-' : '+') + parts.map((part) => pad(part, 2)).join(':');
}

function toIso({ fields, offset }: Parsed, shape: Shape): string {
  const [month, day, hour, minute, second] = fields.slice(1, 6).map((field) => pad(field, 2));
  return isoText({
    ...(shape !== 'time' && { year: pad(fields[0], 4), month }),
    ...(shape !== 'yearMonth' && { day }),
    ...((shape === 'time' || shape === 'dateTime') && { hour, minute, second, fraction: fractionText(fields[6]) }),
    offset: offset === undefined ? undefined : offsetText(offset),
  });
}

/** `undefined` for text that has more than a pattern's fields can hold. */
function fromIso(text: string): Parsed | undefined {
  const parts = isoParts(text);
  if (!parts || parts.calendar || isFinerThanNanoseconds(parts.fraction)) return undefined;
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = '', offset } = parts;
  const fields = [year, month, day, hour, minute, second, fraction.slice(0, 9).padEnd(9, '0')].map(Number);
  return {
    fields: fields as Parsed['fields'],
    offset: offset === undefined ? undefined : offsetSeconds(offset) * 1000,
  };
}

const unheld = (what: string): Refusal =>
  new Refusal(`a value whose ${what} that form cannot hold`, 'change the value first, or the pattern in @JsonFormat');

/** Reads and writes a kind's values in a pattern that suits it. A value that would not read back is not written. */
export function patternConversion<Value>(kind: TimeKind<Value>, shape: Shape, pattern: DatePattern, zone?: string) {
  const defaults = defaultsOf(shape);
  const fieldsOf = (value: Value): Parsed | undefined => fromIso((kind.toPatternText ?? kind.toText)(value, zone));

  const parse = (text: string): Value | Refusal => {
    const parsed = pattern.parse(text, defaults);
    if (!parsed || [...parsed.fields, parsed.offset].some(Number.isNaN)) return new Refusal('other text');
    return parsed.cut ? new Refusal('a fraction finer than nanoseconds') : kind.fromText(toIso(parsed, shape), zone);
  };

  const print = (value: Value): string | Refusal => {
    const given = fieldsOf(value);
    if (!given) return unheld('calendar or number of digits');
    const text = pattern.print(given.fields, given.offset ?? 0);
    const shown = pattern.parse(text, defaults);
    if (!shown) return unheld('fields');
    const lost = [...DAY, ...CLOCK].find((_field, index) => shown.fields[index] !== given.fields[index]);
    if (lost) return unheld(lost);
    const read = kind.fromText(toIso(shown, shape), zone);
    return read instanceof Refusal || fieldsOf(read)?.offset !== given.offset ? unheld('offset') : text;
  };

  return { parse, print };
}
