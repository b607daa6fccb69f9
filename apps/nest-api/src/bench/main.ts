import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { drive, post } from './drive.js';

const ROUNDS = 7;
const WARM_UP = 3000;
const seconds = Number(process.argv[2] ?? 1.5);

const CONTENDERS = {
  stock: 'ValidationPipe + ClassSerializerInterceptor',
  validated: 'Mapwright + class-validator',
  alone: 'Mapwright alone',
};

const lines = Array.from({ length: 50 }, (_, index) => ({
  sku: `SKU-${1000 + index}`,
  name: `Example item number ${index}`,
  quantity: 1 + (index % 5),
  price: 9.25 + index,
  gift: index % 7 === 0,
}));
const order = { customer: 'ada@example.org', placed: '2024-05-06T07:08:09.000Z', lines };
const body = JSON.stringify({ ...order, voucher: 'SPRING' });
const expected = JSON.stringify(order);

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

/** The microseconds that a server has computed for, which other work on the machine hardly changes. */
async function cpuTime(child: ChildProcess): Promise<number> {
  child.send('cpu');
  const [{ user, system }] = await once(child, 'message');
  return user + system;
}

async function serve(platform: string, name: string, label: string) {
  const child = fork(new URL('server.js', import.meta.url), [platform, name]);
  const [port] = await once(child, 'message');
  // A contender that skipped its checks would win for nothing.
  assert.equal((await post(port, body.replace('"gift":true', '"gift":1'))).status, 400);
  assert.equal((await post(port, body.replace('"quantity":1', '"quantity":0'))).status, name === 'alone' ? 201 : 400);
  for (let warmed = 0; warmed < WARM_UP; ) warmed += (await drive(port, body, expected, seconds)).count;
  return { label, child, port, rates: [] as number[], costs: [] as number[] };
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log(`A 50-item order of ${body.length} bytes, echoed; the median of ${ROUNDS} rounds of ${seconds} s\n`);

for (const platform of ['Express', 'Fastify']) {
  const servers = [];
  for (const [name, label] of Object.entries(CONTENDERS)) servers.push(await serve(platform, name, label));
  // They take turns, so that a busy spell on the machine costs each alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { child, port, rates, costs } of servers) {
      const before = await cpuTime(child);
      const { count, rate } = await drive(port, body, expected, seconds);
      rates.push(rate);
      costs.push(((await cpuTime(child)) - before) / count);
    }
  }

  const base = servers[0]?.rates ?? [];
  for (const { label, child, rates, costs } of servers) {
    const ratio = median(rates.map((rate, round) => rate / (base[round] as number)));
    const speed = `${median(rates).toFixed(0).padStart(6)} req/s  ${ratio.toFixed(2)}×`;
    console.log(`${platform}  ${label.padEnd(44)}${speed}${median(costs).toFixed(0).padStart(7)} µs of CPU each`);
    child.disconnect();
  }
}
