// An enum goes by ids that are not its members' names. Senders are careless about letter case, and add values
// before we know of them. In a slot that may hold other things too, it must come back as the enum.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';

enum Shipping {
  NextDay = 'express',
  Standard = 'ground',
  Unknown = 'other',
}

const Method = t.enum(Shipping, { fallback: Shipping.Unknown });
const Methods = t.array(Method);
const mapper = new ObjectMapper({ caseInsensitiveEnums: true });

const methods = mapper.readValue('["EXPRESS","Ground","drone"]', Methods);
const json = mapper.writeValueAsString(methods, { type: Methods });

assert.deepEqual(methods, [Shipping.NextDay, Shipping.Standard, Shipping.Unknown]);
assert.equal(json, '["express","ground","other"]');
console.log(json);

// A member of an enum is only a string or a number at run time, so it needs a type id to be known again.
class Setting {
  @JsonProperty(t.any)
  @JsonTypeInfo({ include: 'wrapper-array' })
  @JsonSubTypes({ shipping: Method, count: t.int })
  value: unknown;
}

const setting = mapper.readValue('{"value":["shipping","GROUND"]}', Setting);

assert.equal(setting.value, Shipping.Standard);
assert.equal(mapper.writeValueAsString(setting), '{"value":["shipping","ground"]}');
console.log(setting);
