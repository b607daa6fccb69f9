import { t } from '@mapwright/annotations';
import { LimitError, MappingError } from '@mapwright/core';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';

const mapper = new UrlEncodedMapper();
const Nothing = t.object({});

describe('limits', () => {
  it.each(['[b]', '.b', '[]', '[0]'])('hold the depth of %s, even where nothing reads it', (step) => {
    const options = { nesting: 'dots', limits: { maxDepth: 3 } } as const;
    expect(mapper.readTree(`a${step.repeat(2)}=1`, options)).toHaveProperty('a');
    const error = failureOf(LimitError, () => mapper.readValue(`x=1&a${step.repeat(3)}=1`, Nothing, options));
    expect(error).toMatchObject({ limit: 'maxDepth', line: 1, column: 5 });
  });

  it('allow the default depth, and stop a far greater one', () => {
    const text = `a${'[b]'.repeat(499)}=1`;
    expect(mapper.writeValueAsString(mapper.readTree(text))).toBe(text);
    expect(failureOf(LimitError, () => mapper.readTree(`a${'[b]'.repeat(200_000)}=1`)).limit).toBe('maxDepth');
  });

  it('hold the depth of records', () => {
    const cycle = { a: {} };
    cycle.a = cycle;
    for (const input of [cycle, { [`a${'[b]'.repeat(500)}`]: '1' }])
      expect(failureOf(LimitError, () => mapper.readValue(input, Nothing)).limit).toBe('maxDepth');
  });

  it('hold the length of every kind of input', () => {
    const text = 'a=123456&b=123456';
    const limits = { maxDocumentLength: 10 };
    for (const input of [text, new TextEncoder().encode(text), new URLSearchParams(text), { a: { b: text } }])
      expect(failureOf(LimitError, () => mapper.readValue(input, Nothing, { limits })).limit).toBe('maxDocumentLength');
  });

  it('hold the length of a number', () => {
    const read = () => mapper.readValue(`a=${'1'.repeat(1001)}`, t.record(t.bigint));
    expect(failureOf(LimitError, read).limit).toBe('maxNumberLength');
  });

  it.each(['a=1', 'a[]=1', 'a[#]=1'])('drop none of many fields like %s', (field) => {
    const text = Array.from({ length: 50_000 }, (_, index) => field.replace('#', `${index}`)).join('&');
    expect(mapper.readValue(text, t.object({ a: t.array(t.int) })).a).toHaveLength(50_000);
  });
});

describe('the position of an issue', () => {
  const Order = t.object({ id: t.int, rows: t.array(t.object({ n: t.int })), m: t.optional(t.map(t.int, String)) });
  const placesIn = (input) =>
    failureOf(MappingError, () => mapper.readValue(input, Order, { unknownProperties: 'fail' })).issues.map(
      ({ pointer, line, column }) => [pointer, line, column],
    );

  it('is that of the value, or of the first key of the object that lacks it', () => {
    expect(placesIn('?id=x&rows[0][n]=1&rows[1][o]=2&m[k]=v')).toEqual([
      ['/id', 1, 5],
      ['/rows/1/n', 1, 20],
      ['/rows/1/o', 1, 31],
      ['/m/k', 1, 38],
    ]);
  });

  it('is right after escapes, line breaks and gaps', () => {
    expect(placesIn('id=%31\n&rows[8][n]=1&rows[3][n]=x')).toEqual([['/rows/0/n', 2, 26]]);
  });

  it('is absent where there is no text', () => {
    expect(placesIn({ id: 'x', rows: [] })).toEqual([['/id', undefined, undefined]]);
  });
});
