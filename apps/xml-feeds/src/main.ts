import { fileURLToPath } from 'node:url';
import { report } from './report.js';

const SAMPLES = ['feed.xml', 'atom.xml', 'pom.xml', 'envelope.xml'];

const paths = process.argv.slice(2);
const reports =
  paths.length > 0
    ? paths.map((path) => report(path))
    : SAMPLES.map((name) => report(fileURLToPath(new URL(`../samples/${name}`, import.meta.url)), name));

for (const { ok, text } of reports) {
  console[ok ? 'log' : 'error'](`${text}\n`);
  if (!ok) process.exitCode = 1;
}
