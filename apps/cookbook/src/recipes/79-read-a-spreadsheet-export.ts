// A colleague's export from Excel has a title, semicolons, decimal commas and headings in their own words.

import assert from 'node:assert/strict';
import { JsonAlias, JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { CsvMapper } from '@mapwright/csv';
import { isoDate } from '@mapwright/time';

class Article {
  @JsonProperty(t.string) @JsonAlias('Article no') sku!: string;
  @JsonProperty(t.decimal) unitPrice!: string;
  @JsonProperty(t.boolean) inStock!: boolean;
  @JsonProperty(t.optional(isoDate)) @JsonFormat({ pattern: 'dd.MM.yyyy' }) restock?: string;
}

const csv = `Price list, spring;;;
;;;
Article No.;Unit price;In stock;Restock
007;1.299,00;TRUE;
0815;4,10;FALSE;03.04.2024
`;

const articles = new CsvMapper().readValue(csv, t.array(Article));

assert.deepEqual(
  articles.map(({ sku, unitPrice, inStock, restock }) => [sku, unitPrice, inStock, restock]),
  [
    ['007', '1299.00', true, undefined],
    ['0815', '4.10', false, '2024-04-03'],
  ],
);
console.log(articles);
