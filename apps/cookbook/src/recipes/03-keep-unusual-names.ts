// Bean conventions turn aLogId into alogId, and then write it twice. Here a member keeps its name, and a field
// and its getter are one property.

import assert from 'node:assert/strict';
import { JsonGetter, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Entry {
  @JsonProperty(t.int) aLogId = 1;
  @JsonProperty(t.int) zIndex = 2;
  @JsonProperty(t.int) ABC = 3;
  @JsonProperty(t.int) XyZ = 4;
  @JsonProperty(t.int) OrderInfo = 5;

  @JsonGetter('aLogId')
  getALogId(): number {
    return this.aLogId;
  }
}

const json = new ObjectMapper().writeValueAsString(new Entry());

assert.equal(json, '{"aLogId":1,"zIndex":2,"ABC":3,"XyZ":4,"OrderInfo":5}');
console.log(json);
