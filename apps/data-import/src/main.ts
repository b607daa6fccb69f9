import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importOrders } from './import-orders.js';
import { progressBar } from './progress-bar.js';
import { makeSample } from './sample.js';
import { readSettings } from './settings.js';

const SAMPLE_ROWS = 300_000;

const path = process.argv[2] ?? (await makeSample(await mkdtemp(join(tmpdir(), 'mapwright-import-')), SAMPLE_ROWS));
let reading = path;
try {
  const settings = readSettings(path);
  reading = settings.input;
  const { imported, bad } = await importOrders(settings, progressBar(process.stderr));
  console.log(`${imported} rows of ${settings.input} are in ${settings.output}`);
  if (bad > 0) console.log(`${bad} bad rows are in ${settings.report}`);
} catch (error) {
  console.error(`${process.stderr.isTTY ? '\n' : ''}${reading}: ${(error as Error).message}`);
  process.exitCode = 1;
}
