import { expect } from 'vitest';

/** Checks that `value` is written as `plain`, key order included, and read back from it: as text and as plain values. */
export function expectRoundTrip(mapper, type, value, plain) {
  const text = JSON.stringify(plain);
  const strict = { unknownProperties: 'fail' };
  expect(mapper.writeValueAsString(value, { type })).toBe(text);
  expect(JSON.stringify(mapper.toPlain(value, { type }))).toBe(text);
  expect(mapper.readValue(text, type)).toStrictEqual(value);
  expect(mapper.readValue(text, type, strict)).toStrictEqual(value);
  expect(mapper.fromPlain(plain, type, strict)).toStrictEqual(value);
}
