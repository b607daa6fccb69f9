import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { constrain } from '@mapwright/constraints';
import { ObjectMapper } from '@mapwright/core';
import { toJsonSchema, toOpenApiComponents } from '@mapwright/schema';
import { isoDate, isoDateTime, isoDuration, isoTime, temporal } from '@mapwright/time';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';

const TYPES = { isoDate, isoTime, isoDateTime, isoDuration, ...temporal(Temporal) };
const mapper = new ObjectMapper();
const ajv = addFormats(new Ajv2020());

describe('schemas', () => {
  it.each([
    ['isoDate', 'date', ['2024-03-05', '-0044-03-15+01:00']],
    ['isoTime', undefined, ['09:30:00', '24:00:00.0Z']],
    ['isoDateTime', 'date-time', ['2024-03-05T09:30:00Z', '2024-03-05 09:30:00']],
    ['isoDuration', 'duration', ['P2W', '-P1YT0.5S']],
    ['plainDate', 'date', ['2024-03-05']],
    ['plainTime', undefined, ['09:30:00.5']],
    ['plainDateTime', undefined, ['2024-03-05T09:30:00', '2024-03-05T09:30[u-ca=gregory]']],
    ['plainYearMonth', undefined, ['2024-03', '2024-03-01[u-ca=gregory]']],
    ['instant', 'date-time', ['2024-03-05T09:30:00.123456789+01:00']],
    ['zonedDateTime', undefined, ['2024-03-05T09:30:00Z', '2024-03-05T09:30[Europe/Berlin]']],
    ['duration', 'duration', ['PT1H', '-P1W2DT0.5S']],
  ])('ask for %s with the format %s, and allow what is written', (name, format, texts) => {
    const type = TYPES[name];
    const [read, write] = ['read', 'write'].map((direction) => toJsonSchema(type, { direction }));
    expect(read.format).toBe(format);
    expect(ajv.validate(read, texts[0])).toBe(true);
    for (const text of texts) {
      expect(ajv.validate(write, mapper.toPlain(mapper.fromPlain(text, type), { type })), text).toBe(true);
    }
    expect([ajv.validate(read, 'soon'), ajv.validate(write, 'soon')]).toEqual([false, false]);
  });

  it('describe keys, patterns and numbers', () => {
    class Row {
      @JsonProperty(t.map(TYPES.plainDate, t.int)) days;
      @JsonProperty(TYPES.plainDate) @JsonFormat({ pattern: 'dd.MM.yyyy' }) day;
      @JsonProperty(TYPES.instant) @JsonFormat({ shape: 'seconds' }) at;
    }
    const { properties } = toJsonSchema(Row, { direction: 'write' });
    expect(properties.days.propertyNames).toMatchObject({ format: 'date' });
    expect([properties.day, properties.at]).toEqual([{ type: 'string' }, { type: 'number' }]);
  });

  it('give OpenAPI the format', () => {
    class Person {
      @JsonProperty(TYPES.plainDate) born;
    }
    expect(JSON.stringify(toOpenApiComponents([Person]))).toContain('"born":{"type":"string","format":"date"}');
  });
});

it('leaves out the constraints on ISO text that is behind a pattern', () => {
  const day = constrain(isoDate, { format: 'date', pattern: '^2024' });
  class Visits {
    @JsonProperty(day) @JsonFormat({ pattern: 'dd.MM.yyyy' }) first;
    @JsonProperty(t.array(day)) @JsonFormat({ pattern: 'dd.MM.yyyy' }) later;
    @JsonProperty(day) last;
  }
  const visits = { first: '05.03.2024', later: ['06.03.2024'], last: '2024-03-07' };
  const fits = ajv.compile(toJsonSchema(Visits));
  expect(mapper.fromPlain(visits, Visits).first).toBe('2024-03-05');
  expect(fits(visits)).toBe(true);
  expect(fits({ ...visits, last: '2025-03-07' })).toBe(false);
});
