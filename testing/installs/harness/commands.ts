import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readManifest } from '../../../scripts/packages.mjs';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));

/** What npm, pnpm and vitest set for a script, and that would lead a consumer back to the checkout. */
const INHERITED =
  /^(npm_(package_|lifecycle_|config_(local_prefix|package|call|user_agent)$)|INIT_CWD$|NODE_(PATH|ENV)$|VITEST)/i;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(delimiter),
  NO_COLOR: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  npm_config_prefer_offline: 'true',
};

/** Gives a command's standard output, or fails with all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 1 << 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    }).stdin?.end();
  });
}

export const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args);
export const npm = (cwd: string, ...args: string[]) => run(cwd, 'npm', ...args, '--no-audit', '--no-fund');
export const pnpm = (cwd: string, ...args: string[]) =>
  run(cwd, 'npx', '--yes', readManifest(checkout).packageManager, ...args);
