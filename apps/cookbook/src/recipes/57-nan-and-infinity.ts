// Measurements hold NaN and infinities, which JSON cannot spell. Python sends them as bare words, Jackson takes them
// as strings, and an XML Schema wants INF.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { XmlMapper } from '@mapwright/xml';

class Run {
  @JsonProperty(t.array(t.double)) loss: number[] = [];
}

const mapper = new ObjectMapper({ syntax: 'json5' });
const run = mapper.readValue('{"loss": [0.25, Infinity, NaN]}', Run);
const json = mapper.writeValueAsString(run);
const xml = new XmlMapper().writeValueAsString(run);

assert.equal(json, '{"loss":[0.25,"Infinity","NaN"]}');
assert.equal(xml, '<Run><loss>0.25</loss><loss>INF</loss><loss>NaN</loss></Run>');
assert.deepEqual(mapper.readValue(json, Run), run);
console.log(json);
console.log(xml);
