import {
  annotate,
  JsonAlias,
  JsonAnySetter,
  JsonCreator,
  JsonProperty,
  JsonUnwrapped,
  JsonValue,
  t,
} from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { XmlAttribute, XmlRootElement } from '@mapwright/xml';

// model.ts without decorator syntax.

export class Money {
  constructor(amount, currency) {
    Object.assign(this, { amount, currency });
  }
}
annotate(Money, {
  class: JsonCreator(['amount', 'currency']),
  properties: { amount: JsonProperty(t.decimal), currency: [JsonProperty(String), XmlAttribute()] },
});

export class Sku {
  text = '';
  static of(text) {
    return Object.assign(new Sku(), { text });
  }
}
annotate(Sku, { properties: { text: JsonValue(String) }, statics: { of: JsonCreator({ delegate: String }) } });

export const Payment = annotate(class {}, {
  class: [JsonTypeInfo({ property: 'kind' }), JsonSubTypes(() => ({ card: Card }))],
  properties: { total: JsonProperty(Money) },
});
export const Card = annotate(class extends Payment {}, {
  properties: { securityCode: JsonProperty(t.optional(String), { access: 'write-only' }) },
});
annotate(class extends Payment {}, { class: JsonTypeName('voucher'), properties: { validUntil: JsonProperty(Date) } });

const Customer = annotate(class {}, { properties: { screenName: [JsonProperty(String), JsonAlias('login')] } });
const Entity = annotate(class {}, { properties: { id: [JsonProperty(t.bigint), XmlAttribute()] } });

export class Order extends Entity {
  state = 'open';
  skus = [];
  payments = [];
  unknown = [];
  get itemCount() {
    return this.skus.length;
  }
  note(name) {
    this.unknown.push(name);
  }
}
annotate(Order, {
  class: XmlRootElement('order'),
  properties: {
    itemCount: JsonProperty(t.int),
    state: JsonProperty(t.enum(['open', 'paid'])),
    customer: [JsonProperty(Customer), JsonUnwrapped()],
    skus: JsonProperty(t.array(Sku)),
    payments: JsonProperty(t.array(Payment)),
    replaces: JsonProperty(t.optional(() => Order)),
    note: JsonAnySetter(),
  },
});
