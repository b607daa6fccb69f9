import { basename } from 'node:path';
import { ObjectMapper } from '@mapwright/core';
import { JSONParse } from 'json-with-bigint';
import { parse, stringify } from 'lossless-json';
import { readText } from '../documents/documents.js';
import { messages } from '../documents/generators.js';
import type { Row } from '../measuring/case.js';
import { contest, type Lineup } from '../measuring/contest.js';
import { declareModel, mapwrightModel } from '../models/mapwright-model.js';
import { deriveShape } from '../models/shape.js';
import { BARE } from './json-job.js';

const target = { atMost: 0.7, aheadOf: ['lossless-json', 'json-with-bigint'] };

/** Makes a bigint only where one is needed, which spares lossless-json an object for every number. */
function parseNumber(digits: string): number | bigint {
  const number = Number(digits);
  return Math.abs(number) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(digits) ? BigInt(digits) : number;
}

const parseExactly = (text: string): unknown => parse(text, null, { parseNumber });

function hasBigints(value: unknown): boolean {
  return typeof value === 'object' && value !== null
    ? Object.values(value).some(hasBigints)
    : typeof value === 'bigint';
}

function lineup(expected: unknown): Lineup {
  const bytes = Buffer.from(stringify(expected) as string);
  const type = mapwrightModel(deriveShape([expected]), declareModel);
  const mapper = new ObjectMapper();
  return {
    expected,
    // It rounds the ids, so it is the one contender that cannot agree.
    baseline: { run: () => JSON.parse(bytes.toString()), meaning: () => expected },
    mapwright: { run: () => mapper.readValue(bytes, type) },
    peers: {
      'lossless-json': { run: () => parseExactly(bytes.toString()) },
      'json-with-bigint': { run: () => JSONParse(bytes.toString()) },
    },
  };
}

export const row: Row = (settings) => {
  const fromFiles = settings.files
    .map((file) => ({ input: basename(file), document: JSONParse(readText(file)) }))
    .filter(({ document }) => hasBigints(document));
  const inputs = settings.files.length > 0 ? fromFiles : [{ input: 'messages', document: messages() }];
  return inputs.map(({ input, document }) =>
    contest({ work: 'read 64-bit ids', input, baseline: BARE.read, target }, settings, () => lineup(document)),
  );
};
