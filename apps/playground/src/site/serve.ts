import { once } from 'node:events';
import { createServer, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import type { Site } from './build-site.js';

const HOST = '127.0.0.1';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

export interface Served {
  readonly url: string;
  close(): void;
}

/** Serves a site from memory, to this machine only. Port 0 is any free one. */
export async function serve(site: Site, port = 0, headers: OutgoingHttpHeaders = {}): Promise<Served> {
  const server = createServer(({ url = '' }, response) => {
    const name = url.slice(1).replace(/\?.*/, '') || 'index.html';
    const file = site.get(name);
    if (file === undefined) {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    } else {
      response.writeHead(200, { 'content-type': `${MEDIA_TYPES[extname(name)]}; charset=utf-8`, ...headers }).end(file);
    }
  });
  await once(server.listen(port, HOST), 'listening');
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
