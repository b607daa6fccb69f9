import { execFileSync } from 'node:child_process';
import { ObjectMapper } from '@mapwright/core';
import { type Document, documentsFor, EVENTS, ONE_WEBHOOK } from '../documents/documents.js';
import { assertAgrees } from '../measuring/agreement.js';
import type { Case, Figure, Row } from '../measuring/case.js';
import { declareModel, mapwrightModel } from '../models/mapwright-model.js';
import { zodSchema } from '../models/peer-models.js';
import { JsonJob } from './json-job.js';

const CALLS = { 'first read in a new process': 1, 'first thousand reads': 1000 };
const PAIRS = 7;

/** Set in the process that makes the calls, which is started as the case's own was. */
const CONTENDER = 'MAPWRIGHT_COLD_CONTENDER';

function readerOf(contender: string, { bytes, shape }: JsonJob): () => unknown {
  if (contender === 'zod') {
    const schema = zodSchema(shape);
    return () => schema.parse(JSON.parse(bytes.toString()));
  }
  const [mapper, type] = [new ObjectMapper(), mapwrightModel(shape, declareModel)];
  return () => mapper.readValue(bytes, type);
}

/** The milliseconds that this process has taken after each count of calls. */
function timeCalls(contender: string, { name, samples }: Document): Figure[] {
  const read = readerOf(contender, new JsonJob(samples()));
  const start = performance.now();
  let done = 0;
  return Object.entries(CALLS).map(([work, calls]) => {
    for (; done < calls; done++) read();
    return { work, input: name, value: performance.now() - start, unit: 'ms' };
  });
}

function timeApart(contender: string): Figure[] {
  const env = { ...process.env, [CONTENDER]: contender };
  return JSON.parse(execFileSync(process.execPath, process.argv.slice(1), { env, encoding: 'utf8' }));
}

function coldCase(document: Document): Case {
  const check = (): void => {
    const job = new JsonJob(document.samples());
    for (const contender of ['Mapwright', 'zod']) assertAgrees(contender, readerOf(contender, job)(), job.plain);
  };
  return {
    title: `cold: ${document.name}`,
    check,
    measure() {
      const contender = process.env[CONTENDER];
      if (contender) return timeCalls(contender, document);
      check();
      const pairs = Array.from({ length: PAIRS }, () => [timeApart('Mapwright'), timeApart('zod')]);
      return Object.keys(CALLS).map((work, index) => {
        const ratios = pairs.map(([ours, zod]) => Number(ours?.[index]?.value) / Number(zod?.[index]?.value));
        const value = ratios.sort((a, b) => a - b)[PAIRS >> 1] as number;
        return { work, input: document.name, value, unit: '× zod', target: { atMost: 1 } };
      });
    },
  };
}

export const row: Row = ({ files }) => documentsFor(files, [ONE_WEBHOOK, EVENTS]).map(coldCase);
