import { JsonProperty, t } from '@mapwright/annotations';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { XmlAttribute, XmlRootElement, XmlText } from '@mapwright/xml';
import { SHOP, SOAP_1_1 } from './namespaces.js';

@XmlRootElement('Session', { namespace: SHOP })
export class Session {
  // SOAP 1.1 allows only 1 and 0 here.
  @JsonProperty(t.literal(0, 1)) @XmlAttribute('mustUnderstand', { namespace: SOAP_1_1 }) mustUnderstand: 0 | 1 = 0;
  @JsonProperty(String) @XmlText() token!: string;
}

class Money {
  @JsonProperty(String) @XmlAttribute() currency!: string;
  @JsonProperty(t.decimal) @XmlText() amount!: string;
}

@JsonTypeInfo({ property: 'xsi:type' })
abstract class Payment {}

@JsonTypeName('shop:Voucher')
export class Voucher extends Payment {
  @JsonProperty(String) code!: string;
}

@JsonTypeName('shop:Invoice')
export class Invoice extends Payment {
  @JsonProperty(t.int) dueInDays!: number;
}

@XmlRootElement('PlaceOrder', { namespace: SHOP })
export class PlaceOrder {
  @JsonProperty(t.bigint) id!: bigint;
  @JsonProperty(String) customer!: string;
  @JsonProperty(Money) total!: Money;
  @JsonProperty(t.nullable(String)) coupon!: string | null;
  @JsonProperty(Payment) payment!: Payment;
}
