import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import type { Settings } from '../measuring/case.js';

const PEERS = [
  'typia',
  'zod',
  'class-transformer',
  'fast-json-stringify',
  'lossless-json',
  'json-with-bigint',
  'fast-xml-parser',
  'js-yaml',
  'papaparse',
];

/** What the figures were measured with. */
export function environment({ rounds, cpuTime }: Settings): string {
  const { dependencies } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `Measured in ${rounds} rounds of ${cpuTime ? 'CPU' : 'elapsed'} time, with Node ${process.versions.node} on ${type()} ${machine()}: ${hardware}.`,
    `Peers: ${PEERS.map((name) => `${name} ${dependencies[name]}`).join(', ')}.`,
  ].join('\n');
}
