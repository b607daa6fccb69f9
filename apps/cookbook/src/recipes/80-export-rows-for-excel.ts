// Users download a report and open it in Excel. Their own text must not run as a formula, and secrets must stay out.

import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { CsvMapper } from '@mapwright/csv';
import { field, model } from '@mapwright/model';

class Member extends model({
  name: t.string,
  balance: t.decimal,
  address: t.object({ city: t.string }),
  password: field(t.optional(t.string), { access: 'write-only' }),
}) {}

const members = [new Member({ name: '=1+1', balance: '-5.00', address: { city: 'Tromsø' }, password: 'hunter2' })];

// The byte-order mark tells Excel that the file is UTF-8.
const mapper = new CsvMapper({ encoding: 'utf-8-bom' });
const csv = mapper.writeValueAsString(members, { type: t.array(Member) });

assert.equal(csv, "\ufeffname,balance,address.city\r\n'=1+1,-5.00,Tromsø\r\n");
assert.equal(mapper.readValue(csv, t.array(Member))[0]?.name, '=1+1');
console.log(csv);
