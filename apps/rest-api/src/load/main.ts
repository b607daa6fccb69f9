import type { AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createApp } from '../app.js';
import { fire, type Tally } from './fire.js';

const [TOTAL, STEP] = [20_000, 2_000];
/** Code is still being compiled during the first steps, so growth counts from here. */
const WARM = 6_000;
const MOST_GROWTH = 1;

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

/** The MiB that are in use, once closed connections and garbage are gone. */
async function memory(): Promise<{ live: number; resident: number }> {
  for (let pass = 0; pass < 2; pass++) await pause(50).then(() => collectGarbage());
  const { heapUsed, external, rss } = process.memoryUsage();
  return { live: (heapUsed + external) / 2 ** 20, resident: rss / 2 ** 20 };
}

const app = await createApp();
await app.listen({ host: '127.0.0.1', port: 0 });
const { port } = app.server.address() as AddressInfo;

const tally: Tally = { outcomes: {}, wrong: 0 };
const live = new Map<number, number>();
console.log('requests  live MiB  resident MiB');
for (let sent = STEP; sent <= TOTAL; sent += STEP) {
  await fire(port, sent - STEP, sent, tally);
  const now = await memory();
  live.set(sent, now.live);
  console.log(`${String(sent).padStart(8)}${now.live.toFixed(2).padStart(10)}${now.resident.toFixed(0).padStart(14)}`);
}
await app.close();

const growth = (live.get(TOTAL) as number) - (live.get(WARM) as number);
console.log('\noutcomes:', tally.outcomes);
console.log(`wrong answers: ${tally.wrong}; growth after ${WARM} requests: ${growth.toFixed(2)} MiB`);
if (tally.wrong > 0 || growth > MOST_GROWTH) process.exitCode = 1;
