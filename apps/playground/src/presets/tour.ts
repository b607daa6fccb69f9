import { readFileSync } from 'node:fs';
import type { Preset } from '../preset.js';

const JSON_INPUT = `{
  "id": 9007199254740993,
  "placed_at": "2024-02-29T12:00:00Z",
  "points": { "gold": 2 },
  "lines": [{ "sku": "007", "price": 5.10 }],
  "card_code": "123"
}`;

const XML_INPUT = `<Order id="9007199254740993">
  <placed_at>2024-02-29T12:00:00Z</placed_at>
  <points><gold>2</gold></points>
  <lines><sku>007</sku><price>5.10</price></lines>
</Order>`;

const YAML_INPUT = `id: 9007199254740993
placed_at: 2024-02-29T12:00:00Z
points: { gold: 2 }
lines:
  - sku: 007
    price: 5.10`;

const CSV_INPUT = `ID;Placed at;points.gold;lines
9007199254740993;2024-02-29T12:00:00Z;2;"[{""sku"":""007"",""price"":5.10}]"`;

const QUERY_INPUT =
  'id=9007199254740993&placed_at=2024-02-29T12:00:00Z&points[gold]=2&lines[0][sku]=007&lines[0][price]=5.10';

const FAULTY_INPUT = `{
  "id": 1,
  "placed_at": "2023-02-30",
  "points": { "gold": "2" },
  "lines": [{ "sku": "007" }]
}`;

/** The preset that the page opens with, and the only one that is not from the cookbook. */
export function tour(): Preset {
  const model = readFileSync(new URL('tour/model.ts', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  return {
    id: 'tour',
    title: 'A tour',
    description:
      'An order with an id too long for a number, an exact price, a date, a map, a cycle, and a secret that is read but never written.',
    examples: [
      { label: 'From JSON', model, format: 'json', input: JSON_INPUT },
      { label: 'From XML', model, format: 'xml', input: XML_INPUT },
      { label: 'From YAML', model, format: 'yaml', input: YAML_INPUT },
      { label: 'From CSV', model, format: 'csv', input: CSV_INPUT },
      { label: 'From a query string', model, format: 'query', input: QUERY_INPUT },
      { label: 'With three mistakes', model, format: 'json', input: FAULTY_INPUT },
    ],
  };
}
