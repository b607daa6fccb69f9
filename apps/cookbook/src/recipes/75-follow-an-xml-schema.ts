// A service's schema has unqualified children, a list in an attribute, a day and an xsi:type, and a reply must stay valid.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { isoDate } from '@mapwright/time';
import { XmlAttribute, XmlList, XmlMapper, XmlNamespace, XmlRootElement } from '@mapwright/xml';

@JsonTypeInfo({ property: 'xsi:type' })
@XmlNamespace('')
abstract class Payment {}

@JsonTypeName('shop:Card')
class Card extends Payment {
  @JsonProperty(isoDate) expires!: string;
}

@XmlRootElement('shop:order')
@XmlNamespace('')
class Order {
  @JsonProperty(t.array(t.int)) @XmlAttribute() @XmlList() items!: number[];
  @JsonProperty(Payment) payment!: Payment;
}

const xml = `<ns2:order xmlns:ns2="urn:shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" items="7 9">
  <payment xsi:type="ns2:Card"><expires>2031-03-31</expires></payment>
</ns2:order>`;

const mapper = new XmlMapper({ namespaces: { shop: 'urn:shop' } });
const order = mapper.readValue(xml, Order);
const reply = mapper.writeValueAsString(order);

assert.ok(order.payment instanceof Card);
assert.deepEqual(order.items, [7, 9]);
assert.match(reply, /^<shop:order .*<payment xsi:type="shop:Card"><expires>2031-03-31</);
console.log(reply);
