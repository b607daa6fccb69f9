// Measures one case, and prints its figures as JSON.
import type { Case } from './measuring/case.js';
import { casesOf } from './rows/rows.js';

const { row, index, settings } = JSON.parse(process.argv[2] as string);
try {
  const chosen = (await casesOf(row, settings))[index] as Case;
  console.log(JSON.stringify(await chosen.measure()));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
