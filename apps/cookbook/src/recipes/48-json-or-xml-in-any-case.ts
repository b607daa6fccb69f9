// Some clients send JSON and others XML, with names in any letter case. One set of classes reads both.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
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
console.log(fromXml);
