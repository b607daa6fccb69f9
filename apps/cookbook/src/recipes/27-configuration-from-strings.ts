// A configuration file leaves a number to be filled in at run time. And a whole configuration may come as a flat
// record of strings, as process.env does.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { upperSnakeCase } from '@mapwright/naming';

class Limits {
  @JsonProperty(t.int) a!: number;
  @JsonProperty(t.int) b!: number;
}

class Config {
  @JsonProperty(t.int) httpPort!: number;
  @JsonProperty(URL) databaseUrl!: URL;
  @JsonProperty(Boolean) debug = true;
}

const env = { HTTP_PORT: '8080', DATABASE_URL: 'postgres://db.example.org/shop', DEBUG: 'false', LANG: 'C' };

const mapper = new ObjectMapper();
const limits = mapper.readValue('{"a":5,"b":"${b}"}', Limits, { placeholders: { b: '7' } });
const config = mapper.fromPlain(env, Config, { naming: upperSnakeCase, coercion: 'lenient' });

assert.deepEqual({ ...limits }, { a: 5, b: 7 });
assert.deepEqual([config.httpPort, config.databaseUrl.host, config.debug], [8080, 'db.example.org', false]);
console.log(limits, mapper.writeValueAsString(config));
