import { bindExamples } from './bind-examples.js';
import { bindFile } from './bind-file.js';
import type { Outcome } from './outcome.js';

function run([file, ...rest]: string[]): Outcome {
  if (rest.length > 0) return { ok: false, text: 'usage: npm run demo [-- FILE]' };
  return file === undefined ? bindExamples() : bindFile(file);
}

const { ok, text } = run(process.argv.slice(2));
if (ok) console.log(text);
else console.error(text);
process.exitCode = ok ? 0 : 1;
