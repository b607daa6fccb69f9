// The little of Temporal that this package calls. TypeScript has the whole only from version 6, and as an option.

export interface Instant {
  readonly epochNanoseconds: bigint;
  toZonedDateTimeISO(zone: string): ZonedDateTime;
}

export interface ZonedDateTime {
  readonly timeZoneId: string;
  readonly offset: string;
  toInstant(): Instant;
  toPlainDateTime(): object;
  toString(options?: { readonly timeZoneName?: 'never' }): string;
}

export type Duration = Readonly<
  Record<
    'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds' | `${'milli' | 'micro' | 'nano'}seconds`,
    number
  >
>;

interface TemporalClass<Value> {
  new (...args: never): Value;
  from(text: string, options?: { readonly disambiguation: 'reject' }): Value;
}

export interface TemporalApi {
  readonly PlainDate: TemporalClass<object>;
  readonly PlainTime: TemporalClass<object>;
  readonly PlainDateTime: TemporalClass<object>;
  readonly PlainYearMonth: TemporalClass<object>;
  readonly Instant: TemporalClass<Instant> & { fromEpochNanoseconds(nanoseconds: bigint): Instant };
  readonly ZonedDateTime: TemporalClass<ZonedDateTime>;
  readonly Duration: TemporalClass<Duration>;
}

export type ClassName = keyof TemporalApi;
