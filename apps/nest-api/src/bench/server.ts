import 'reflect-metadata';
import { MapwrightModule } from '@mapwright/nestjs';
import { Body, ClassSerializerInterceptor, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { validate, validateSync } from 'class-validator';
import { Order } from './order.js';

const [platform, contender] = process.argv.slice(2);
const stock = contender === 'stock';
const validator = contender === 'validated' ? { validate, validateSync } : undefined;

@Controller()
class OrdersController {
  @Post()
  echo(@Body() order: Order): Order {
    return order;
  }
}

@Module({ imports: stock ? [] : [MapwrightModule.forRoot({ validator })], controllers: [OrdersController] })
class BenchModule {}

const adapter = platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter();
const app = await NestFactory.create(BenchModule, adapter, { logger: ['error'] });
if (stock) {
  app.useGlobalPipes(new ValidationPipe({ transform: true }));
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
}
await app.listen(0, '127.0.0.1');
process.send?.(Number(new URL(await app.getUrl()).port));
process.on('message', () => process.send?.(process.cpuUsage()));
process.on('disconnect', () => process.exit());
