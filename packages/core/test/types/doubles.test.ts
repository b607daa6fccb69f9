import { JsonDeserialize, JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const type = t.array(t.double);
const values = [Number.NaN, Infinity, -Infinity, 1.5, -0];

describe('t.double', () => {
  it('writes what JSON cannot spell as strings, and reads those', () => {
    const json = '["NaN","Infinity","-Infinity",1.5,-0]';
    expect(mapper.writeValueAsString(values, { type })).toBe(json);
    expect(mapper.readValue(json, type)).toEqual(values);
  });

  it("reads JSON5's words and plain values", () => {
    expect(mapper.readValue('[NaN, +Infinity, -Infinity, 1.50, -0]', type, { syntax: 'json5' })).toEqual(values);
    expect(mapper.fromPlain(values, type)).toEqual(values);
    expect(mapper.fromPlain(mapper.toPlain(values, { type }), type)).toEqual(values);
    expect(mapper.convertValue(values, type, { type })).toEqual(values);
  });

  it('takes no other text, and no overflow for an infinity', () => {
    expect(issuesOf(() => mapper.readValue('["nan","INF","1.5",1e400,null]', type))).toEqual([
      'wrong-type /0',
      'wrong-type /1',
      'wrong-type /2',
      'invalid-value /3',
      'unexpected-null /4',
    ]);
    expect(issuesOf(() => mapper.writeValueAsString(['NaN'], { type }))).toEqual(['wrong-type /0']);
  });

  it('works in properties, as quoted text, as a key and behind a deserializer', () => {
    class Reading {
      @JsonProperty(t.nullable(t.double)) low;
      @JsonProperty(type) @JsonFormat({ shape: 'string' }) quoted;
      @JsonProperty(t.map(t.double, t.int)) buckets;
      @JsonProperty(t.double) @JsonDeserialize({ using: (_, context) => context.read(t.double) }) high;
    }
    const json = '{"low":"-Infinity","quoted":["NaN","2"],"buckets":{"0.5":1,"Infinity":2},"high":"Infinity"}';
    const reading = mapper.readValue(json, Reading);
    expect([reading.low, reading.quoted, reading.buckets.get(Infinity), reading.high]).toEqual([
      -Infinity,
      [Number.NaN, 2],
      2,
      Infinity,
    ]);
    expect(mapper.writeValueAsString(reading)).toBe(json);
  });
});
