// An API spells all its dates in Berlin time, with or without seconds and a fraction. One member is ISO text from Java.

import assert from 'node:assert/strict';
import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Parcel {
  @JsonProperty(t.array(Date)) scans!: Date[];
  @JsonProperty(Date) @JsonFormat({ shape: 'iso' }) due!: Date;
}

const mapper = new ObjectMapper({ datePattern: 'yyyy-MM-dd HH:mm[:ss[.SSS]]', timeZone: 'Europe/Berlin' });

const parcel = mapper.readValue(
  '{"scans":["2024-07-01 08:15","2024-07-01 12:00:30.123456789"],"due":"2024-07-03T09:00+09:00[Asia/Tokyo]"}',
  Parcel,
);

assert.deepEqual(parcel.scans, [new Date('2024-07-01T06:15:00Z'), new Date('2024-07-01T10:00:30.123Z')]);
assert.deepEqual(parcel.due, new Date('2024-07-03T00:00:00Z'));

const json = mapper.writeValueAsString(parcel);

assert.equal(
  json,
  '{"scans":["2024-07-01 08:15:00.000","2024-07-01 12:00:30.123"],"due":"2024-07-03T02:00:00.000+02:00"}',
);
console.log(json);
