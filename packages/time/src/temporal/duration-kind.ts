import { fractionText } from '../iso-parts.js';
import { Refusal, type TimeKind } from '../time-kind.js';
import { DURATION, formatted, matching } from '../wires.js';
import type { Duration, TemporalApi } from './api.js';
import { attempt, valuesOf } from './values.js';

const SECOND = 1_000_000_000n;
const MINUTE = 60_000_000_000n;
const HOUR = 3_600_000_000_000n;

const TOO_LONG = 'one beyond the range of a Duration';

/** Java gives each number of a negative duration a sign, as in `PT-1H-30M`. */
const SIGNED_NUMBERS = /^P(?:-\d+[YMWD]){0,4}(?:T(?:-\d+(?:\.\d+)?[HMS]){1,3})?$/;
/** Only the last number may have a fraction. Lengths are bounded, so that no implementation is handed long text. */
const FORM =
  /^[+-]?P(?!$)(?:\d{1,20}Y)?(?:\d{1,20}M)?(?:\d{1,20}W)?(?:\d{1,20}D)?(?:T(?!$)(?:\d{1,20}(?:\.\d+(?=H$))?H)?(?:\d{1,20}(?:\.\d+(?=M$))?M)?(?:\d{1,20}(?:\.\d+)?S)?)?$/;

function toNanoseconds(value: Duration): bigint | Refusal {
  if (value.years || value.months || value.weeks || value.days) {
    const hint = "round({ largestUnit: 'hours', relativeTo }) would settle it";
    return new Refusal('a duration with days, weeks, months or years, whose length varies', hint);
  }
  return (
    BigInt(value.hours) * HOUR +
    BigInt(value.minutes) * MINUTE +
    BigInt(value.seconds) * SECOND +
    BigInt(value.milliseconds) * 1_000_000n +
    BigInt(value.microseconds) * 1000n +
    BigInt(value.nanoseconds)
  );
}

export function durationKind(api: TemporalApi): TimeKind<Duration> {
  const from = (text: string): Duration | Refusal => attempt(() => api.Duration.from(text), TOO_LONG);
  return {
    ...valuesOf(api, 'Duration'),
    expected: 'a duration such as P1DT12H',
    offset: 'never',
    wires: { read: formatted('duration'), write: matching(DURATION) },
    fromText(given) {
      const text = SIGNED_NUMBERS.test(given) ? `-${given.replaceAll('-', '')}` : given;
      if (!FORM.test(text)) return new Refusal('other text');
      if (/\.\d{9}0*[1-9]/.test(text)) return new Refusal('a fraction of more than nine digits');
      return from(text.replace(/(\.\d{9})0+/, '$1'));
    },
    numeric: {
      sinceEpoch: false,
      toNanoseconds,
      fromNanoseconds(nanoseconds) {
        const [sign, size] = nanoseconds < 0n ? ['-', -nanoseconds] : ['', nanoseconds];
        const seconds = `${(size % MINUTE) / SECOND}.${fractionText(size % SECOND) || 0}`;
        return from(`${sign}PT${size / HOUR}H${(size % HOUR) / MINUTE}M${seconds}S`);
      },
    },
  };
}
