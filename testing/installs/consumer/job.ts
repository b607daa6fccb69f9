// This file has no type annotations, so that it is also the job for plain JavaScript.
import { MappingError, ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { XmlMapper } from '@mapwright/xml';
import { Card, Money, Order, Sku } from './model.js';

const mapper = new ObjectMapper({ naming: snakeCase });
const xml = new XmlMapper({ naming: snakeCase });

const order = mapper.readValue(
  `{"id":505874924095815681,"login":"ada","skus":["007"],"item_count":9,"gift":true,"payments":[
    {"kind":"card","total":{"amount":5.10,"currency":"EUR"},"security_code":"123"},
    {"kind":"voucher","total":{"amount":1,"currency":"EUR"},"valid_until":"2030-01-01T00:00:00Z"}]}`,
  Order,
);
const [card] = order.payments;
const refused = mapper.tryReadValue('{"id":"x","login":"ada","state":"lost"}', Order);

export const result = {
  instances: [order instanceof Order, order.skus[0] instanceof Sku, card instanceof Card, card?.total instanceof Money],
  securityCode: card instanceof Card && card.securityCode,
  unknown: order.unknown,
  json: mapper.writeValueAsString(order),
  xml: xml.writeValueAsString(order),
  throughXml: mapper.writeValueAsString(xml.readValue(xml.writeValueAsString(order), Order)),
  issues: !refused.ok && refused.error instanceof MappingError && refused.error.issues.map(({ pointer }) => pointer),
};
