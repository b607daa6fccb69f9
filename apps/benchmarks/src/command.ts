import { parseArgs } from 'node:util';
import { readText } from './documents/documents.js';
import type { Settings } from './measuring/case.js';
import { FILE_ROWS, ROW_NAMES, type RowName } from './rows/rows.js';

export const USAGE = `usage: npm run bench -- [ROW…] [FILE.json…] [--rounds N] [--stream-mb N] [--cpu-time] [--also-node VERSION] [--profile FOLDER] [--write-docs]
rows: ${ROW_NAMES.join(', ')}`;

export interface Command {
  readonly rows: readonly RowName[];
  readonly settings: Settings;
  readonly nodeFlags: readonly string[];
  /** The version of a second Node to measure the JSON rows with. */
  readonly alsoNode: string | undefined;
  readonly writeDocs: boolean;
}

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number above 0`);
  return Number(text);
}

function checkFile(file: string): void {
  try {
    JSON.parse(readText(file));
  } catch (error) {
    throw new Error(`${file} is neither a row nor a JSON file: ${(error as Error).message}`);
  }
}

const isRow = (word: string): word is RowName => ROW_NAMES.includes(word as RowName);

/** Throws what is wrong with the arguments, before anything is measured. */
export function parseCommand(args: string[]): Command {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '30' },
      'stream-mb': { type: 'string', default: '1000' },
      'cpu-time': { type: 'boolean', default: false },
      'also-node': { type: 'string' },
      profile: { type: 'string' },
      'write-docs': { type: 'boolean', default: false },
    },
  });
  const named = positionals.filter(isRow);
  const files = positionals.filter((word) => !isRow(word));
  for (const file of files) checkFile(file);
  const possible = files.length > 0 ? FILE_ROWS : ROW_NAMES;
  if (!named.every((row) => possible.includes(row))) {
    throw new Error(`only these rows take files: ${FILE_ROWS.join(', ')}`);
  }
  if (values['write-docs'] && (positionals.length > 0 || values.profile !== undefined)) {
    throw new Error('--write-docs measures every row on the built-in documents, with no profiler');
  }
  return {
    rows: named.length > 0 ? named : possible,
    settings: {
      files,
      rounds: count('rounds', values.rounds),
      cpuTime: values['cpu-time'],
      streamMegabytes: count('stream-mb', values['stream-mb']),
      orderCount: 2000,
    },
    nodeFlags: values.profile === undefined ? [] : ['--cpu-prof', `--cpu-prof-dir=${values.profile}`],
    alsoNode: values['also-node'] && String(count('also-node', values['also-node'])),
    writeDocs: values['write-docs'],
  };
}
