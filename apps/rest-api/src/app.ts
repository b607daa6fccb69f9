import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { ObjectMapper } from '@mapwright/core';
import { mapwright, withSchemas } from '@mapwright/fastify';
import { snakeCase } from '@mapwright/naming';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';
import Fastify, { type FastifyInstance } from 'fastify';
import { Guest } from './roles.js';
import { userRoutes } from './routes.js';

// The narrowest view is the default, so a route that names none shows the least.
const shared = { naming: snakeCase, view: Guest };

export async function createApp(): Promise<FastifyInstance> {
  const app = Fastify({ logger: { level: 'error' } });
  await app.register(mapwright, {
    mapper: new ObjectMapper(shared),
    xml: new XmlMapper(shared),
    parameters: new UrlEncodedMapper(shared),
  });
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Users', version: '1', description: 'Authorize with the token `member` or `admin` to see more.' },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{}, { token: [] }],
    },
    transformObject: withSchemas,
  });
  await app.register(swaggerUi, { routePrefix: '/docs' });
  await app.register(userRoutes);
  return app;
}
