// Measures streams to and from a file against binding in memory. It uses the built packages.
// usage: node packages/core/test/streams/gigabyte.mjs [megabytes]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { annotate, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

function model(types) {
  const type = class {};
  const properties = Object.entries(types).map(([name, held]) => [name, JsonProperty(held)]);
  annotate(type, { properties: Object.fromEntries(properties) });
  return type;
}

const Item = model({ sku: String, count: t.int, price: Number });
const Order = model({ id: t.int, email: String, note: t.nullable(String), paid: Boolean, items: t.array(Item) });
const mapper = new ObjectMapper();

/** A megabyte of orders. A stream goes round and round them, so that making values is no part of the measure. */
const orders = Array.from({ length: 4000 }, (_, id) =>
  Object.assign(new Order(), {
    id,
    email: `customer${id}@example.org`,
    note: id % 4 ? 'Leave the parcel at the café, behind the blue door' : null,
    paid: id % 2 === 0,
    items: [1, 2, 3].map((count) => Object.assign(new Item(), { sku: `sku-${id * count}`, count, price: id / 4 })),
  }),
);
const type = t.array(Order);
const bytes = mapper.writeValueAsBytes(orders, { type });

const [megabytes = 1000, work, file, shape] = process.argv.slice(2);
const rounds = Math.ceil((megabytes * 1e6) / bytes.length);
const lines = shape === 'lines';

function* repeated() {
  for (let round = 0; round < rounds; round++) yield* orders;
}

async function* repeatedLater() {
  for (let round = 0; round < rounds; round++) for (const order of orders) yield order;
}

const write = (values) => pipeline(mapper.writeValues(values, { type: Order, lines }), createWriteStream(file));

const works = {
  writeValueAsBytes() {
    for (let round = 0; round < rounds; round++) mapper.writeValueAsBytes(orders, { type });
  },
  'writeValues, iterable': () => write(repeated()),
  'writeValues, async iterable': () => write(repeatedLater()),
  readValue() {
    for (let round = 0; round < rounds; round++) mapper.readValue(bytes, type);
  },
  async readValues() {
    let count = 0;
    for await (const order of mapper.readValues(createReadStream(file), Order)) count += order.items.length;
    assert.equal(count, rounds * orders.length * 3);
  },
};

/** Processor time counts the file system's and the collector's threads, and is steady on a busy machine. */
async function measure() {
  const [before, start] = [process.cpuUsage(), performance.now()];
  await works[work]();
  const { user, system } = process.cpuUsage(before);
  const size = shape ? statSync(file).size : rounds * bytes.length;
  return {
    'MB/s': Math.round(size / 1000 / (performance.now() - start)),
    'MB/CPU s': Math.round(size / (user + system)),
    'peak resident MB': Math.round((process.resourceUsage().maxRSS * 1024) / 1e6),
  };
}

/** Each measure has a process of its own, so that the peak is its own. */
function measureAll() {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
  const run = (name, ...layout) => {
    const args = [process.argv[1], String(megabytes), name, join(folder, 'orders'), ...layout];
    return [[name, ...layout].join(', '), JSON.parse(execFileSync(process.execPath, args))];
  };
  const streams = Object.keys(works).filter((name) => name.includes('Values'));
  try {
    const inMemory = [run('writeValueAsBytes'), run('readValue')];
    const streamed = ['array', 'lines'].flatMap((layout) => streams.map((name) => run(name, layout)));
    return Object.fromEntries([...inMemory, ...streamed]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (work) console.log(JSON.stringify(await measure()));
else console.table(measureAll());
