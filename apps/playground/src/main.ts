import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSite } from './site/build-site.js';
import { serve } from './site/serve.js';

const USAGE = 'usage: npm run playground -- [--port NUMBER | --out FOLDER]';
const DEFAULT_PORT = 4180;

function readArguments(): { port?: number; out?: string } {
  try {
    const { port, out } = parseArgs({ options: { port: { type: 'string' }, out: { type: 'string' } } }).values;
    if (port !== undefined && out !== undefined) throw new Error('Give --port or --out, not both');
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
      throw new Error('A port is a number up to 65535');
    }
    return { port: port === undefined ? undefined : Number(port), out };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const { port, out } = readArguments();
const site = await buildSite();

try {
  if (out === undefined) {
    const { url } = await serve(site, port ?? DEFAULT_PORT).catch((error) => {
      if (port === undefined && error.code === 'EADDRINUSE') return serve(site);
      throw error;
    });
    console.log(`The playground is at ${url} (Ctrl+C stops it)`);
  } else {
    mkdirSync(out, { recursive: true });
    for (const [name, text] of site) writeFileSync(join(out, name), text);
    console.log(`Wrote ${site.size} files to ${resolve(out)}`);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
