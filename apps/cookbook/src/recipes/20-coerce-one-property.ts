// A form sends one number as text, and an empty or blank string where it has nothing to say. The other properties
// stay strict, and the length check must not trip on a blank.

import assert from 'node:assert/strict';
import { JsonAfterRead, JsonCoerce, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Form {
  @JsonProperty(t.nullable(t.int))
  @JsonCoerce({ stringToNumber: true, emptyStringToNull: true })
  n!: number | null;

  @JsonProperty(t.nullable(String))
  @JsonCoerce({ blankStringToNull: true })
  code!: string | null;

  @JsonProperty(t.int) version = 1;

  @JsonAfterRead()
  check(): void {
    if (this.code !== null && this.code.length < 3) throw new Error('a code has at least 3 characters');
  }
}

const mapper = new ObjectMapper();
const filled = mapper.readValue('{"n":"5","code":"abc"}', Form);
const blank = mapper.readValue('{"n":"","code":" "}', Form);

assert.deepEqual({ ...filled }, { n: 5, code: 'abc', version: 1 });
assert.deepEqual({ ...blank }, { n: null, code: null, version: 1 });
assert.throws(() => mapper.readValue('{"version":"2"}', Form), /expected an integer, found a string/);
assert.throws(() => mapper.readValue('{"code":"ab"}', Form), /at least 3 characters/);
console.log(filled, blank);
