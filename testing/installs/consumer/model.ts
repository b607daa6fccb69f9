import {
  JsonAlias,
  JsonAnySetter,
  JsonCreator,
  JsonDeserialize,
  JsonProperty,
  JsonSerialize,
  JsonUnwrapped,
  JsonValue,
  t,
} from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { XmlAttribute, XmlRootElement } from '@mapwright/xml';

export enum State {
  Open = 'open',
  Paid = 'paid',
}

@JsonCreator(['amount', 'currency'])
export class Money {
  @JsonProperty(t.decimal) readonly amount: string;
  @JsonProperty(String) @XmlAttribute() readonly currency: string;

  constructor(amount: string, currency: string) {
    this.amount = amount;
    this.currency = currency;
  }
}

export class Sku {
  @JsonValue(String) text = '';

  @JsonCreator({ delegate: String })
  static of(text: string): Sku {
    return Object.assign(new Sku(), { text });
  }
}

@JsonTypeInfo({ property: 'kind' })
@JsonSubTypes(() => ({ card: Card }))
export abstract class Payment {
  @JsonProperty(Money) total!: Money;
}

// Delegation asks whether two descriptors are the same, which two copies of the library must agree on.
@JsonSerialize({ using: (card, context) => context.write(card) })
@JsonDeserialize({ using: (_input, context): Card => context.read(Card) })
export class Card extends Payment {
  @JsonProperty(t.optional(String), { access: 'write-only' }) securityCode?: string;
}

// Nothing refers to this class, so a bundler must keep it for its decorator's sake.
@JsonTypeName('voucher')
export class Voucher extends Payment {
  @JsonProperty(Date) validUntil!: Date;
}

class Customer {
  @JsonProperty(String) @JsonAlias('login') screenName!: string;
}

class Entity {
  @JsonProperty(t.bigint) @XmlAttribute() id!: bigint;
}

@XmlRootElement('order')
export class Order extends Entity {
  // Before the fields, where the dialects would disagree about the order.
  @JsonProperty(t.int) get itemCount(): number {
    return this.skus.length;
  }
  @JsonProperty(t.enum(State)) state = State.Open;
  @JsonProperty(Customer) @JsonUnwrapped() customer!: Customer;
  @JsonProperty(t.array(Sku)) skus: Sku[] = [];
  @JsonProperty(t.array(Payment)) payments: Payment[] = [];
  @JsonProperty(t.optional(() => Order)) replaces?: Order;

  readonly unknown: string[] = [];
  @JsonAnySetter() note(name: string, _value: unknown): void {
    this.unknown.push(name);
  }
}
