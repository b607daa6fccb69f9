// A Java service sends a ZonedDateTime, a Duration and an Instant in epoch seconds. Keep the zone and every nanosecond.

import assert from 'node:assert/strict';
import { JsonFormat, JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { temporal } from '@mapwright/time';
import { Temporal } from 'temporal-polyfill';

const { zonedDateTime, duration, instant } = temporal(Temporal);

class Job {
  @JsonProperty(zonedDateTime) starts!: Temporal.ZonedDateTime;
  @JsonProperty(duration) timeout!: Temporal.Duration;
  @JsonProperty(instant) @JsonFormat({ shape: 'seconds' }) queued!: Temporal.Instant;
}

const mapper = new ObjectMapper();
const json = '{"starts":"2024-03-31T01:30:00+01:00[Europe/Berlin]","timeout":"PT1H","queued":1711843200.123456789}';
const job = mapper.readValue(json, Job);
const deadline = job.starts.add(job.timeout);

assert.equal(deadline.toString(), '2024-03-31T03:30:00+02:00[Europe/Berlin]');
assert.equal(job.queued.epochNanoseconds, 1711843200123456789n);
assert.equal(mapper.writeValueAsString(job), json);
console.log(deadline.toString());
