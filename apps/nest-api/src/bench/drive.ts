import { Agent, request } from 'node:http';

const CONNECTIONS = 8;

export function post(port: number, body: string, agent?: Agent): Promise<{ status?: number; text: string }> {
  return new Promise((resolve, reject) => {
    const headers = { 'content-type': 'application/json' };
    request({ host: '127.0.0.1', port, method: 'POST', headers, agent }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
      response.on('error', reject).on('end', () => resolve({ status: response.statusCode, text }));
    })
      .on('error', reject)
      .end(body);
  });
}

/** Keeps a server busy for a while, and counts its answers, each of which must be `expected`. */
export async function drive(
  port: number,
  body: string,
  expected: string,
  seconds: number,
): Promise<{ count: number; rate: number }> {
  const agent = new Agent({ keepAlive: true });
  const start = performance.now();
  let count = 0;
  async function connection(): Promise<void> {
    for (; performance.now() - start < seconds * 1000; count++) {
      if ((await post(port, body, agent)).text !== expected) throw new Error('A server gave a wrong answer');
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  agent.destroy();
  return { count, rate: (count * 1000) / (performance.now() - start) };
}
