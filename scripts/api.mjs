// Compares each built package's public API with its committed api.txt, or with --update rewrites those files.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dumpApi } from './dump-api.mjs';
import { packagesIn } from './packages.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const update = process.argv.includes('--update');

for (const { folder, path, manifest } of packagesIn(root)) {
  const file = join(path, 'api.txt');
  const entries = Object.entries(manifest.exports).filter(([, target]) => target.import);
  const actual = dumpApi(
    new Map(entries.map(([key, target]) => [manifest.name + key.slice(1), join(path, target.import.types)])),
  );
  if (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === actual) continue;
  if (update) {
    writeFileSync(file, actual);
    console.log(`Wrote packages/${folder}/api.txt`);
  } else {
    console.log(`The API of ${manifest.name} is not what packages/${folder}/api.txt records.`);
    const diff = ['--no-pager', 'diff', '--no-index', '--', `packages/${folder}/api.txt`, '-'];
    spawnSync('git', diff, { cwd: root, input: actual, stdio: ['pipe', 'inherit', 'inherit'] });
    process.exitCode = 1;
  }
}
console.log(
  process.exitCode ? 'If the change is meant, run `npm run api` and add a changeset.' : 'The API files are up to date.',
);
