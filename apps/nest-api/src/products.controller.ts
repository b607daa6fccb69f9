import { t } from '@mapwright/annotations';
import { type Patch, patchOf } from '@mapwright/http';
import { Mapped } from '@mapwright/nestjs';
import { Body, Controller, Get, Param, Patch as PatchRoute, Post, Query, UseGuards } from '@nestjs/common';
import { ApiBearerAuth } from '@nestjs/swagger';
import { Catalog } from './catalog.js';
import { Product, ProductSearch } from './product.js';
import { Clerk, Customer, Manager, RoleGuard, type RoleRequest } from './roles.js';

const byRole = ({ role }: RoleRequest) => ({ view: role });

@Controller('products')
@UseGuards(RoleGuard)
@ApiBearerAuth()
@Mapped({
  response: Product,
  read: byRole,
  write: byRole,
  documented: { read: [{ view: Manager }], write: [{ view: Customer }, { view: Clerk }, { view: Manager }] },
})
export class ProductsController {
  constructor(private readonly catalog: Catalog) {}

  @Get()
  @Mapped({ response: t.array(Product) })
  search(@Query() search: ProductSearch): Product[] {
    return this.catalog.search(search);
  }

  @Get(':id')
  get(@Param('id') id: bigint): Product {
    return this.catalog.get(id);
  }

  @Post()
  add(@Body() product: Product): Product {
    return this.catalog.add(product);
  }

  // TypeScript emits only `Array` for this parameter, so without `body` the application would not start.
  @Post('batch')
  @Mapped({ body: t.array(Product), response: t.array(Product) })
  addAll(@Body() products: Product[]): Product[] {
    return products.map((product) => this.catalog.add(product));
  }

  // A clerk sees the price, but only a manager changes it.
  @PatchRoute(':id')
  @Mapped<RoleRequest>({
    body: patchOf(Product),
    read: ({ role }) => ({ view: role, except: role === Manager ? [] : ['price'] }),
  })
  change(@Param('id') id: bigint, @Body() patch: Patch<Product>): Product {
    return patch.applyTo(this.catalog.get(id));
  }
}
