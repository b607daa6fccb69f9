// This file has only syntax that Node can strip, and no decorators.
import { annotate, JsonAlias, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { extend, field, type Later, model, omitFrom, partialOf } from '@mapwright/model';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { XmlAttribute, XmlMapper, XmlRootElement } from '@mapwright/xml';

export abstract class Payment extends model({ amount: t.decimal }, JsonTypeInfo({ property: 'kind' })) {}

// Nothing refers to this class, so a bundler must keep it for its static block's sake.
export class Card extends extend(Payment, { code: field(t.optional(t.string), { access: 'write-only' }) }) {
  static {
    // biome-ignore lint/complexity/noThisInStatic: this is the documented form
    JsonTypeName('card')(this);
  }
}

export const id = field(t.bigint, XmlAttribute());

export class Order extends model(
  {
    id,
    name: field(t.string, JsonAlias('login')),
    payments: field(t.array(Payment), { default: [] }),
    replaces: t.optional((): Later<Order> => Order),
  },
  XmlRootElement('order'),
) {
  get count(): number {
    return this.payments.length;
  }
  static {
    annotate(Order, { properties: { count: JsonProperty(t.int) } });
  }
}

export class Changes extends partialOf(omitFrom(Order, ['id'])) {}

const mapper = new ObjectMapper();
const input = '{"id":505874924095815681,"login":"ada","payments":[{"kind":"card","amount":5.10,"code":"123"}]}';

export const result = {
  json: mapper.writeValueAsString(mapper.readValue(input, Order)),
  xml: new XmlMapper().writeValueAsString(new Order({ id: 1n, name: 'al' })),
  changed: Object.keys(mapper.readValue('{"id":1,"name":"al"}', Changes)),
};
