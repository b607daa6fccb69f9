// Code compares with Status.OK by identity, so reading must give that very object. A failure is a new one, with
// its error.

import assert from 'node:assert/strict';
import { JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Status {
  static readonly OK = new Status();

  @JsonProperty(t.optional(String)) readonly error?: string;

  private constructor(error?: string) {
    this.error = error;
  }

  @JsonCreator(['error'])
  static of(error?: string): Status {
    return error === undefined ? Status.OK : new Status(error);
  }
}

const mapper = new ObjectMapper();
const roundTrip = (status: Status): Status => mapper.readValue(mapper.writeValueAsString(status), Status);

const ok = roundTrip(Status.OK);
const failed = roundTrip(Status.of('disk full'));

assert.equal(ok, Status.OK);
assert.equal(failed.error, 'disk full');
console.log(ok === Status.OK, failed);
