import { t } from '@mapwright/annotations';
import { ExactNumber } from '@mapwright/core';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';

const mapper = new UrlEncodedMapper();

describe('a query string', () => {
  it('has enums by name, with aliases and a fallback', () => {
    const level = t.enum({ Off: 0, High: 2 }, { byName: true, aliases: { max: 2 }, fallback: undefined });
    const type = t.object({ a: level, b: level, c: level });
    const value = mapper.readValue('a=Off&b=max&c=Turbo', type);
    expect(value).toEqual({ a: 0, b: 2 });
    expect(mapper.writeValueAsString(value, { type })).toBe('a=Off&b=High');
  });

  it('has the infinities and NaN for t.double', () => {
    const type = t.object({ v: t.array(t.double) });
    const value = mapper.readValue('v=INF&v=-Infinity&v=NaN&v=2', type);
    expect(value.v).toEqual([Infinity, -Infinity, Number.NaN, 2]);
    expect(mapper.readValue(mapper.writeValueAsString(value, { type }), type)).toEqual(value);
  });

  it('has an ExactNumber as its text', () => {
    expect(mapper.writeValueAsString({ a: new ExactNumber('1.10e+3') })).toBe('a=1.10e%2B3');
  });
});
