// A proxy changes one member of a document that it has no model for. Every other number must go out as it came in.

import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { ExactNumber, ObjectMapper } from '@mapwright/core';

const mapper = new ObjectMapper({ exactNumbers: true });
const invoice = mapper.readValue('{"id":9007199254740993,"total":19.90,"rate":1.0823456789012345678}', t.record(t.any));

invoice.fee = new ExactNumber('0.50');
const json = mapper.writeValueAsString(invoice);

assert.equal(json, '{"id":9007199254740993,"total":19.90,"rate":1.0823456789012345678,"fee":0.50}');
console.log(json);
