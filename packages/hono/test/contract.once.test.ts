import { once } from 'node:events';
import { serve as serve2 } from '@hono/node-server';
import { mapwright } from '@mapwright/hono';
import { Hono } from 'hono';
import { serve as serve1 } from 'node-server-1';
import { vi } from 'vitest';
import { describeContract } from '../../../testing/http-contract/index.js';

// The Node server prints the error of each stream that fails.
vi.spyOn(console, 'error').mockImplementation(() => {});

for (const [version, serve] of Object.entries({ 1: serve1, 2: serve2 })) {
  describeContract(`Hono 4 on @hono/node-server ${version}`, {
    header: (c, name) => c.req.header(name),
    async start(routes, options, log) {
      const app = new Hono().onError((_error, c) => c.body(null, 599));
      app.use((c, next) => {
        c.header('vary', 'Origin');
        return next();
      });
      const bind = mapwright({ ...options, log });
      for (const { method, path, route, handle } of routes) {
        app[method](path, bind(route), async ({ req, var: { reply } }) =>
          reply(await handle({ params: req.valid('param'), query: req.valid('query'), body: req.valid('json') })),
        );
      }
      const server = serve({
        fetch: app.fetch,
        hostname: '127.0.0.1',
        port: 0,
      });
      await once(server, 'listening');
      return server;
    },
  });
}
