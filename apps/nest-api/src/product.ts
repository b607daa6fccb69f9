import { JsonProperty, JsonView, t } from '@mapwright/annotations';
import { Length, Matches, Min } from 'class-validator';
import { Clerk, Manager } from './roles.js';

const AMOUNT = /^\d+\.\d\d$/;

export class Product {
  @JsonProperty(t.bigint, { access: 'read-only' }) id!: bigint;
  @JsonProperty() @Length(1, 80) name!: string;
  @JsonProperty(t.decimal) @Matches(AMOUNT) price!: string;
  @JsonProperty(t.int) @JsonView(Clerk) @Min(0) stock: number = 0;
  @JsonProperty(t.decimal) @JsonView(Manager) @Matches(AMOUNT) cost: string = '0.00';
}

export class ProductSearch {
  @JsonProperty(t.optional(String), { description: 'A part of the name.' }) name?: string;
}
