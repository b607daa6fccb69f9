import { ProblemError } from '@mapwright/http';
import { Injectable } from '@nestjs/common';
import { Product, type ProductSearch } from './product.js';

/** The products, in memory. */
@Injectable()
export class Catalog {
  private readonly products = new Map<bigint, Product>();
  /** Beyond 2^53, where `JSON.parse` would round it. */
  private nextId = 9_007_199_254_740_993n;

  constructor() {
    this.add(Object.assign(new Product(), { name: 'Saw', price: '12.50', stock: 4, cost: '7.10' }));
  }

  add(product: Product): Product {
    product.id = this.nextId++;
    this.products.set(product.id, product);
    return product;
  }

  get(id: bigint): Product {
    const product = this.products.get(id);
    if (!product) throw new ProblemError(404, { detail: 'There is no such product.' });
    return product;
  }

  search({ name = '' }: ProductSearch): Product[] {
    return [...this.products.values()].filter((product) => product.name.includes(name));
  }
}
