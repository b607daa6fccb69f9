import { ObjectMapper } from '@mapwright/core';
import { CSV_FORMAT } from './format.js';
import type { CsvOptions } from './options.js';

/**
 * Reads CSV and TSV into class instances and writes them back, with `ObjectMapper`'s methods and options.
 *
 * @example
 * const mapper = new CsvMapper();
 * const products = mapper.readValue('sku,price\n007,1.10\n', t.array(Product));
 * for await (const product of mapper.readValues(createReadStream('products.csv'), Product)) save(product);
 */
export class CsvMapper extends ObjectMapper<CsvOptions> {
  constructor(options?: CsvOptions) {
    super(options, CSV_FORMAT);
  }
}
