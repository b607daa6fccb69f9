import { JsonIgnore, JsonProperty, JsonView, t } from '@mapwright/annotations';
import { mapwright } from '@mapwright/fastify';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { options } from '../../../testing/http-contract/index.js';

export class Account {
  @JsonProperty(t.int) id = 1;
  @JsonProperty(String) @JsonView('staff') email = 'a@example.org';
  @JsonIgnore() password = 'hunter2';
}

export const WRITTEN = '{"id":1,"email":"a@example.org"}';

/** Starts a service on loopback for the current test, and returns a `fetch` for it. */
export async function serve(setUp, server = {}) {
  const logged = [];
  const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => logged.push(line) } }, ...server });
  onTestFinished(() => {
    app.server.closeAllConnections?.();
    return app.close();
  });
  await app.register(mapwright, options);
  await setUp(app);
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  const call = async (path = '/', init = {}) => {
    const response = await fetch(origin + path, { redirect: 'manual', ...init });
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.text() };
  };
  const post = (body, type = 'application/json', path = '/') =>
    call(path, { method: 'POST', body, headers: { 'content-type': type } });
  return Object.assign(call, { post, origin, logged, app });
}
