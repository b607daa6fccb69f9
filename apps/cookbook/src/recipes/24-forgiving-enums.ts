// An enum goes by ids that are not its members' names. Senders are careless about letter case, and add values
// before we know of them.

import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

enum Shipping {
  NextDay = 'express',
  Standard = 'ground',
  Unknown = 'other',
}

const Methods = t.array(t.enum(Shipping, { fallback: Shipping.Unknown }));
const mapper = new ObjectMapper({ caseInsensitiveEnums: true });

const methods = mapper.readValue('["EXPRESS","Ground","drone"]', Methods);
const json = mapper.writeValueAsString(methods, { type: Methods });

assert.deepEqual(methods, [Shipping.NextDay, Shipping.Standard, Shipping.Unknown]);
assert.equal(json, '["express","ground","other"]');
console.log(json);
