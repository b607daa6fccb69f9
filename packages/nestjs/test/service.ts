import { afterAll, beforeAll } from 'vitest';
import { call, portOf } from '../../../testing/http-contract/index.js';
import { start } from './start.js';

/** An application that the tests of a group share, with Nest's own parser left on. */
export function serve(platform, metadata, settings = {}) {
  const service = {
    app: undefined,
    faults: [],
    port: () => portOf(service.app.getHttpServer()),
    send: (line, init?) => call(service.port(), line, init),
    post: (path, body, headers?) =>
      service.send(`POST ${path}`, { body: typeof body === 'string' ? body : JSON.stringify(body), ...headers }),
    text: async (path, headers?) => (await service.send(`GET ${path}`, headers)).text,
  };
  beforeAll(async () => {
    const log = (fault) => service.faults.push(fault);
    service.app = await start(platform, metadata(), {
      bodyParser: true,
      forceCloseConnections: true,
      log,
      ...settings,
    });
  }, 60_000);
  afterAll(() => service.app?.close());
  return service;
}

export function multipart(fields, files = {}) {
  const part = (name, text, more = '') =>
    `--boundary\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${text}\r\n`;
  const parts = [
    ...Object.entries(fields).map(([name, text]) => part(name, text)),
    ...Object.entries(files).map(([name, text]) => part(name, text, '; filename="a.txt"')),
  ];
  return { type: 'multipart/form-data; boundary=boundary', body: `${parts.join('')}--boundary--\r\n` };
}
