import 'reflect-metadata';
import { withSchemas } from '@mapwright/nestjs';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module.js';

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });

const config = new DocumentBuilder()
  .setTitle('Products')
  .setDescription('Authorize with the token `clerk` or `manager` to see and change more.')
  .addBearerAuth()
  .build();
const document = withSchemas(SwaggerModule.createDocument(app, config));
// Without a validator's URL, the page asks nothing of another host.
SwaggerModule.setup('docs', app, document, { swaggerOptions: { validatorUrl: null } });

await app.listen(Number(process.env.PORT ?? 3001), '127.0.0.1');
console.log(`Listening at ${await app.getUrl()}, with the docs at /docs`);
