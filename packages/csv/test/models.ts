import { JsonAlias, JsonProperty, t } from '@mapwright/annotations';
import { CsvMapper } from '@mapwright/csv';

export const mapper = new CsvMapper();

export class Address {
  @JsonProperty(String) city;
  @JsonProperty(t.optional(String)) postCode;
}

export class Product {
  @JsonProperty(String) sku;
  @JsonProperty(String) @JsonAlias('title') name;
  @JsonProperty(t.decimal) unitPrice;
  @JsonProperty(Boolean) inStock;
  @JsonProperty(t.optional(t.int)) count;
}

export const Products = t.array(Product);

export const lines = (...all) => all.map((line) => `${line}\r\n`).join('');

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

export const chunksOf = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, at) => whole.slice(at * size, (at + 1) * size));
