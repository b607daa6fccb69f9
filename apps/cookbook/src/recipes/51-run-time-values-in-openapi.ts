// The OpenAPI document must list the currencies that are in the database, and show an integer id as a string.

import assert from 'node:assert/strict';
import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSchema, toOpenApiComponents } from '@mapwright/schema';

class Account {
  @JsonProperty(t.bigint) @JsonFormat({ shape: 'string' }) id = 9007199254740993n;

  @JsonProperty(String)
  @JsonSchema(({ attributes }) => ({ enum: attributes.currencies as string[] }))
  currency = 'EUR';
}

const queryCurrencies = async () => ['CHF', 'EUR'];
const mapper = new ObjectMapper({ attributes: { currencies: await queryCurrencies() } });
const { schemas } = toOpenApiComponents([Account], { mapper, direction: 'write' });

assert.deepEqual(schemas.Account?.properties?.currency, { type: 'string', enum: ['CHF', 'EUR'] });
assert.equal(schemas.Account?.properties?.id?.type, 'string');
assert.equal(mapper.writeValueAsString(new Account()), '{"id":"9007199254740993","currency":"EUR"}');
console.log(JSON.stringify(schemas.Account?.properties));
