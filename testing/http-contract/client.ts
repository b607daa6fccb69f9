import { request } from 'node:http';

/** A request that is still open, for tests that send or read a piece at a time. */
export function open(port, method, path, headers = {}) {
  const outgoing = request({ host: '127.0.0.1', port, method, path, headers, agent: false });
  const response = new Promise((resolve, reject) => outgoing.on('response', resolve).on('error', reject));
  response.catch(() => {});
  return { outgoing, response };
}

/** All of a response. `complete` is false if the connection broke first. */
export async function collect(incoming) {
  let text = '';
  incoming.setEncoding('utf8').on('error', () => {});
  await new Promise((resolve) => incoming.on('data', (chunk) => (text += chunk)).on('close', resolve));
  const { statusCode: status, headers, complete } = incoming;
  return {
    status,
    headers,
    complete,
    text,
    type: headers['content-type']?.split(';')[0],
    json: () => JSON.parse(text),
  };
}

/** Sends exactly what it is given, where `fetch` would add headers. A body is JSON unless `type` says otherwise. */
export async function call(
  port,
  line,
  { body, type = body === undefined ? null : 'application/json', ...headers } = {},
) {
  const [method, path] = line.split(' ');
  const all = { connection: 'keep-alive', ...(type && { 'content-type': type }), ...headers };
  const { outgoing, response } = open(port, method, path, all);
  outgoing.end(body);
  try {
    return await collect(await response);
  } finally {
    outgoing.destroy();
  }
}
