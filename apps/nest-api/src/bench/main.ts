import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { drive, post } from './drive.js';

const ROUNDS = 7;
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

async function serve(platform: string, name: string, label: string) {
  const child = fork(new URL('server.js', import.meta.url), [platform, name]);
  const [port] = await once(child, 'message');
  // A contender that skipped its checks would win for nothing.
  assert.equal((await post(port, body.replace('"gift":true', '"gift":1'))).status, 400);
  assert.equal((await post(port, body.replace('"quantity":1', '"quantity":0'))).status, name === 'alone' ? 201 : 400);
  await drive(port, body, expected, seconds * 2);
  return { label, child, port, rates: [] as number[] };
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log(`A 50-item order of ${body.length} bytes, echoed; the median of ${ROUNDS} rounds of ${seconds} s\n`);

for (const platform of ['Express', 'Fastify']) {
  const servers = [];
  for (const [name, label] of Object.entries(CONTENDERS)) servers.push(await serve(platform, name, label));
  // They take turns, so that a busy spell on the machine costs each alike.
  for (let round = 0; round < ROUNDS; round++)
    for (const { port, rates } of servers) rates.push(await drive(port, body, expected, seconds));

  const base = servers[0]?.rates ?? [];
  for (const { label, child, rates } of servers) {
    const ratio = median(rates.map((rate, round) => rate / (base[round] as number)));
    console.log(`${platform}  ${label.padEnd(44)}${median(rates).toFixed(0).padStart(6)} req/s  ${ratio.toFixed(2)}×`);
    child.disconnect();
  }
}
