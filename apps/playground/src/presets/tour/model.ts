import { JsonBackReference, JsonManagedReference, JsonProperty, t } from '@mapwright/annotations';
import { snakeCase } from '@mapwright/naming';
import { XmlAttribute } from '@mapwright/xml';

class Order {
  @JsonProperty(t.bigint) @XmlAttribute() id!: bigint;
  @JsonProperty(Date) placedAt!: Date;
  @JsonProperty(t.map(String, t.int)) points = new Map<string, number>();
  @JsonProperty(t.array(() => Line)) @JsonManagedReference() lines: Line[] = [];
  @JsonProperty(t.optional(String), { access: 'write-only' }) cardCode?: string;
}

class Line {
  @JsonProperty(String) sku!: string;
  @JsonProperty(t.decimal) price!: string;
  @JsonProperty(() => Order) @JsonBackReference() order!: Order;
}

export default Order;
export const options = { naming: snakeCase };
