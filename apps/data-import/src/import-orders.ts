import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm, stat, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { t } from '@mapwright/annotations';
import { type MapperError, ObjectMapper } from '@mapwright/core';
import { CsvMapper } from '@mapwright/csv';
import { Finding, findingsOf } from './bad-rows.js';
import { Order } from './order.js';
import type { Settings } from './settings.js';

export interface Progress {
  /** How much of the file has been read, from 0 to 1. */
  share: number;
  imported: number;
  bad: number;
}

/**
 * Streams the input's good rows into the output as JSON Lines, and reports the bad ones. The output appears only once
 * it is whole.
 */
export async function importOrders(settings: Settings, onProgress: (progress: Progress) => void): Promise<Progress> {
  const { input, output, report, maxBadRows } = settings;
  const mapper = new CsvMapper({ ...settings.csv });
  const { size } = await stat(input);
  const progress: Progress = { share: 0, imported: 0, bad: 0 };
  const findings: Finding[] = [];

  async function* chunks(): AsyncGenerator<Buffer> {
    const file = createReadStream(input);
    for await (const chunk of file) {
      yield chunk;
      progress.share = Math.min(1, file.bytesRead / size);
      onProgress(progress);
    }
  }

  function onError(error: MapperError): void {
    findings.push(...findingsOf(error));
    if (++progress.bad > maxBadRows) throw new Error(`Given up after more than ${maxBadRows} bad rows; see ${report}`);
  }

  async function* orders(): AsyncGenerator<Order> {
    for await (const order of mapper.readValues(chunks(), Order, { onError })) {
      progress.imported++;
      yield order;
    }
  }

  const partial = `${output}.partial`;
  try {
    await pipeline(new ObjectMapper().writeValues(orders(), { type: Order, lines: true }), createWriteStream(partial));
    await rename(partial, output);
  } finally {
    await rm(partial, { force: true });
    await writeFile(
      report,
      new CsvMapper({ encoding: 'utf-8-bom' }).writeValueAsBytes(findings, { type: t.array(Finding) }),
    );
  }
  return { ...progress, share: 1 };
}
