import { annotate } from '@mapwright/annotations';
import { XmlMapper } from '@mapwright/xml';
import { expect } from 'vitest';

export const mapper = new XmlMapper();

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const make = (type, fields) => Object.assign(new type(), fields);

/** A class that is written as `<doc>`, with these decorators on each member. */
export const classWith = (properties) => annotate(class doc {}, { properties });

/** Expects that `value` is written as `xml`, and reads back equal from that and from its indented form. */
export function expectBothWays(value, xml, { type = value.constructor, ...options } = {}) {
  expect(mapper.writeValueAsString(value, { type, ...options })).toBe(xml);
  for (const text of [xml, mapper.writeValueAsString(value, { type, ...options, indent: 2 })])
    expect(mapper.readValue(text, type, { unknownProperties: 'fail', ...options }), text).toStrictEqual(value);
}

/** Expects that `xml` is read with nothing unknown and written back as it was. Returns what was read. */
export function expectKept(xml, type, options = {}) {
  const value = mapper.readValue(xml, type, { unknownProperties: 'fail', ...options });
  expect(mapper.writeValueAsString(value, { type, ...options })).toBe(xml);
  return value;
}
