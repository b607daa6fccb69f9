import { ObjectMapper } from '@mapwright/core';
import { MapwrightModule } from '@mapwright/nestjs';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';
import { Module } from '@nestjs/common';
import { validate, validateSync } from 'class-validator';
import { Catalog } from './catalog.js';
import { ProductsController } from './products.controller.js';
import { Customer } from './roles.js';

// The narrowest view is the default, so a route that names none shows the least.
const defaults = { view: Customer };

@Module({
  imports: [
    MapwrightModule.forRoot({
      mapper: new ObjectMapper(defaults),
      xml: new XmlMapper(defaults),
      parameters: new UrlEncodedMapper(),
      validator: { validate, validateSync },
    }),
  ],
  controllers: [ProductsController],
  providers: [Catalog],
})
export class AppModule {}
