import { type Command, parseCommand, USAGE } from './command.js';
import { compileChild, measureApart } from './isolation.js';
import type { Figure } from './measuring/case.js';
import { environment } from './report/environment.js';
import { writePage } from './report/page.js';
import { table } from './report/table.js';
import { casesOf } from './rows/rows.js';

/** Whether every case could be measured. A missed target is a result, and no failure. */
async function run({ rows, settings, nodeFlags, writeDocs }: Command): Promise<boolean> {
  compileChild();
  const figures: Figure[] = [];
  let complete = true;
  for (const row of rows) {
    for (const [index, { title, nodeFlags: own = [] }] of (await casesOf(row, settings)).entries()) {
      console.error(title);
      try {
        figures.push(...measureApart({ row, index, settings }, [...nodeFlags, ...own]));
      } catch (error) {
        console.error(`  not measured: ${(error as Error).message}`);
        complete = false;
      }
    }
  }
  const report = `${table(figures)}\n\n${environment(settings)}`;
  console.log(`\n${report}`);
  if (writeDocs && complete) writePage(report, figures);
  else if (writeDocs) console.error('The docs are unchanged, since figures are missing.');
  return complete;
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
