// Some clients send JSON and others XML, with names in any letter case. One set of classes reads both,
// and one endpoint accepts either.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { fetchRoutes } from '@mapwright/http';
import { XmlMapper } from '@mapwright/xml';

class Order {
  @JsonProperty(t.int) orderId!: number;
  @JsonProperty(t.array(String)) item!: string[];
}

const json = new ObjectMapper({ caseInsensitive: true });
const xml = new XmlMapper({ caseInsensitive: true });

const fromJson = json.readValue('{"OrderID":7,"Item":["007"]}', Order);
const fromXml = xml.readValue('<ORDER><ORDERID>7</ORDERID><ITEM>007</ITEM></ORDER>', Order);

assert.deepEqual(fromXml, fromJson);
assert.deepEqual({ ...fromXml }, { orderId: 7, item: ['007'] });

// The adapters for Express, Fastify, Hono and NestJS take the same mappers.
const route = fetchRoutes({ mapper: json, xml });
const endpoint = route({ body: Order, response: Order }, ({ body }) => body);

async function post(body: string, type: string, accept: string): Promise<string> {
  const headers = { 'content-type': type, accept };
  return (await endpoint(new Request('https://example.org/orders', { method: 'POST', headers, body }))).text();
}

const asJson = await post('<ORDER><ORDERID>7</ORDERID><ITEM>007</ITEM></ORDER>', 'application/xml', 'application/json');
const asXml = await post('{"OrderID":7,"Item":["007"]}', 'application/json', 'application/xml');

assert.equal(asJson, '{"orderId":7,"item":["007"]}');
assert.equal(asXml, '<Order><orderId>7</orderId><item>007</item></Order>');
console.log(`${asJson}\n${asXml}`);
