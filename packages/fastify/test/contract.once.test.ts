import { mapwright } from '@mapwright/fastify';
import Fastify from 'fastify';
import { describeContract } from '../../../testing/http-contract/index.js';

describeContract('Fastify 5', {
  header: (request, name) => request.headers[name],
  async start(routes, options, log) {
    const stream = { write: (line) => log(JSON.parse(line).err) };
    const app = Fastify({ logger: { level: 'error', stream } });
    app.addHook('onRequest', async (_request, reply) => void reply.header('vary', 'Origin'));
    app.setErrorHandler((_error, _request, reply) => reply.code(599).send('own'));
    await app.register(mapwright, options);
    for (const { method, path, route, handle } of routes) {
      const { params, query, headers, cookies, body, response, status = 200, ...settings } = route;
      const schema = {
        params,
        querystring: query,
        headers,
        cookies,
        body,
        response: response && { [status]: response },
      };
      const declared = Object.fromEntries(Object.entries(schema).filter(([, type]) => type));
      app[method](path, { schema: declared, config: { mapwright: settings } }, (request, reply) => {
        if (route.status) reply.code(status);
        return handle({
          params: request.params,
          query: request.query,
          headers: request.headers,
          cookies: request.boundCookies,
          body: request.body,
        });
      });
    }
    await app.listen({ host: '127.0.0.1', port: 0 });
    return app.server;
  },
});
