import { createWriteStream } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

const NAMES = ['Zoë Müller', '"Berg; Ola"', 'Chloé Dupont', 'Li Wei'];

/** What goes wrong in real files. */
const MISTAKES: readonly ((row: string) => string)[] = [
  (row) => row.replace('@', ' at '),
  (row) => row.replace(/\d\d\.\d\d\./, '31.02.'),
  (row) => `${row};call first`,
];

/** One row in this many has a mistake. */
export const BAD_EVERY = 5000;

/** Orders as a German Excel would save them. */
function* linesOf(count: number): Generator<string> {
  let text =
    '\ufeffOrders, 2024\r\n\r\nOrder No.;Placed on;Customer name;Customer email;Customer post code;Quantity;Total;Paid;Tags\r\n';
  for (let n = 1; n <= count; n++) {
    const day = `${10 + (n % 19)}.0${1 + (n % 9)}.2024`;
    const cells = [2n ** 60n + BigInt(n), day, NAMES[n % 4], `c${n}@example.org`, `0${1000 + (n % 9000)}`, 1 + (n % 5)];
    const row = [...cells, `${n % 2000},50`, n % 3 ? 'TRUE' : 'FALSE', n % 7 ? '' : '"gift;express"'].join(';');
    text += `${n % BAD_EVERY ? row : MISTAKES[(n / BAD_EVERY) % MISTAKES.length]?.(row)}\r\n`;
    if (n % 500 > 0) continue;
    yield text;
    text = '';
  }
  yield text;
}

/** Makes a file of orders in a folder, with its settings, and returns the path of those. */
export async function makeSample(folder: string, count: number): Promise<string> {
  const settings = join(folder, 'import.yaml');
  await copyFile(new URL('../samples/import.yaml', import.meta.url), settings);
  await pipeline(linesOf(count), createWriteStream(join(folder, 'orders.csv')));
  return settings;
}
