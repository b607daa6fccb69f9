import { once } from 'node:events';
import { mapwright } from '@mapwright/express';
import express5 from 'express';
import express4 from 'express-4';
import { describeContract } from '../../../testing/http-contract/index.js';

for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
  describeContract(`Express ${version}`, {
    header: (req, name) => req.get(name),
    async start(routes, options, log) {
      const app = express();
      app.use((req, res, next) => {
        req.log = { error: log };
        res.vary('Origin');
        next();
      });
      const route = mapwright(options);
      for (const each of routes) app[each.method](each.path, route(each.route, each.handle));
      app.use((_error, _req, res, _next) => res.status(599).end());
      const server = app.listen(0, '127.0.0.1');
      await once(server, 'listening');
      return server;
    },
  });
}
