import { ObjectMapper } from '@mapwright/core';
import { assertAgrees } from '../measuring/agreement.js';
import type { Row } from '../measuring/case.js';
import { clockOf } from '../measuring/clock.js';
import { declareModel, mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape } from '../models/shape.js';

const CHUNK_BYTES = 64 * 1024;
const WARM_UP_ROUNDS = 4;

const records = Array.from({ length: 50_000 }, (_, index) => ({ id: 10_000 + index, name: `user${index % 100}` }));
const bytes = Buffer.from(records.map((record) => `${JSON.stringify(record)}\n`).join(''));

async function* chunks(): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

/** The least that gives a stream's records one at a time. */
async function* parseEachLine(): AsyncGenerator<unknown> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of chunks()) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split('\n');
    rest = lines.pop() as string;
    for (const line of lines) yield JSON.parse(line);
  }
}

export const row: Row = (settings) => {
  const [mapper, type] = [new ObjectMapper(), mapwrightModel(deriveShape(records), declareModel)];
  const contenders = {
    'JSON.parse': parseEachLine,
    Mapwright: (): AsyncIterable<unknown> => mapper.readValues(chunks(), type, { lines: true }),
  };
  const now = clockOf(settings);
  const [work, input] = ['read JSON Lines', '30-byte records'];

  async function check(): Promise<void> {
    for (const [name, stream] of Object.entries(contenders)) {
      const found: unknown[] = [];
      for await (const record of stream()) found.push(record);
      assertAgrees(name, found, records);
    }
  }

  async function time(stream: () => AsyncIterable<unknown>): Promise<number> {
    const start = now();
    let count = 0;
    for await (const _ of stream()) count++;
    return (now() - start) / count;
  }

  async function measure() {
    await check();
    const ratios: number[] = [];
    for (let round = 0; round < WARM_UP_ROUNDS + settings.rounds; round++) {
      ratios.push((await time(contenders.Mapwright)) / (await time(contenders['JSON.parse'])));
    }
    const value = ratios.slice(WARM_UP_ROUNDS).sort((a, b) => a - b)[settings.rounds >> 1] as number;
    return [{ work, input, value, unit: '× JSON.parse', target: { atMost: 1 } }];
  }

  return [{ title: `${work}: ${input}`, check, measure }];
};
