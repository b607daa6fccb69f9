// A map of settings is written for a file under version control: sorted by key, and without its null entries.

import assert from 'node:assert/strict';
import { JsonInclude, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Profile {
  @JsonProperty(t.map(String, t.nullable(String)))
  @JsonInclude('always', { content: 'non-null' })
  settings = new Map([
    ['theme', 'dark'],
    ['proxy', null],
    ['editor', 'vim'],
  ]);
}

const json = new ObjectMapper({ sortMapKeys: true }).writeValueAsString(new Profile());

assert.equal(json, '{"settings":{"editor":"vim","theme":"dark"}}');
console.log(json);
