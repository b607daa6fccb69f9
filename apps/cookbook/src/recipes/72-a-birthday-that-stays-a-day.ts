// A birthday read as a Date is midnight in UTC, which is the day before in New York. Keep it a day, and still check it.

import assert from 'node:assert/strict';
import { JsonFormat, JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { isoDate } from '@mapwright/time';

class Patient {
  @JsonProperty(isoDate) born!: string;
  @JsonProperty(isoDate) @JsonFormat({ pattern: 'MM/dd/yyyy' }) insured!: string;
}

const mapper = new ObjectMapper();
const json = '{"born":"1990-12-10","insured":"03/05/2024"}';
const patient = mapper.readValue(json, Patient);

assert.deepEqual({ ...patient }, { born: '1990-12-10', insured: '2024-03-05' });
assert.equal(mapper.writeValueAsString(patient), json);
assert.throws(() => mapper.updateValue(patient, '{"born":"1990-02-30"}'), /a day that does not exist/);
console.log(patient);
