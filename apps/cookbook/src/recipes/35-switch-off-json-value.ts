// A library writes its class as one string, by @JsonValue. We want the fields.

import assert from 'node:assert/strict';
import { JsonValue, mixIn } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Version {
  major = 1;
  minor = 4;

  @JsonValue()
  toString(): string {
    return `${this.major}.${this.minor}`;
  }
}

const asFields = mixIn(Version, { properties: { toString: JsonValue(false) } });

const theirs = new ObjectMapper().writeValueAsString(new Version());
const ours = new ObjectMapper({ mixIns: [asFields] }).writeValueAsString(new Version());

assert.equal(theirs, '"1.4"');
assert.equal(ours, '{"major":1,"minor":4}');
console.log(`${theirs}\n${ours}`);
