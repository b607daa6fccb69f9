import { type Command, parseCommand, USAGE } from './command.js';
import { compileChild, measureApart, pathOfNode } from './isolation.js';
import type { Figure } from './measuring/case.js';
import { environment } from './report/environment.js';
import { writePage } from './report/page.js';
import { summary } from './report/summary.js';
import { table } from './report/table.js';
import { casesOf, JSON_ROWS } from './rows/rows.js';

/** The figures of some rows under the Node at a path. Adds the titles of the cases that fail to `failed`. */
async function measure({ rows, settings, nodeFlags }: Command, node: string, failed: string[]): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const row of rows) {
    for (const [index, { title, nodeFlags: own = [] }] of (await casesOf(row, settings)).entries()) {
      console.error(title);
      try {
        figures.push(...measureApart({ row, index, settings }, [...nodeFlags, ...own], node));
      } catch (error) {
        console.error(`  not measured: ${(error as Error).message}`);
        failed.push(title);
      }
    }
  }
  return figures;
}

/** Whether every case could be measured. A missed target is a result, and no failure. */
async function run(command: Command): Promise<boolean> {
  const { rows, settings, alsoNode, writeDocs } = command;
  compileChild();
  const failed: string[] = [];
  const figures = await measure(command, process.execPath, failed);
  const again = { ...command, rows: rows.filter((row) => JSON_ROWS.includes(row)) };
  const second = alsoNode ? await measure(again, pathOfNode(alsoNode), failed) : [];
  const report = `${summary(figures, second, alsoNode)}\n\n${environment(settings)}`;
  console.log(`\n${table(figures)}\n\n${alsoNode ? `Node ${alsoNode}:\n\n${table(second)}\n\n` : ''}${report}`);
  if (writeDocs && failed.length === 0) writePage(report, figures);
  else if (writeDocs) console.error('The docs are unchanged, since figures are missing.');
  return failed.length === 0;
}

const args = process.argv.slice(2);
if (args.includes('--help')) {
  console.log(USAGE);
  process.exit(0);
}
let command: Command;
try {
  command = parseCommand(args);
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exit(2);
}
process.exitCode = (await run(command)) ? 0 : 1;
