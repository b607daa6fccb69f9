// Behind every `npm run` script: installs the workspace with the pinned pnpm, then runs the task.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function pnpm(args, options) {
  // On Windows npx is a batch file, which only a shell can start.
  run('npx', ['--yes', packageManager, ...args], { shell: process.platform === 'win32', ...options });
}

// Set-up reports on standard error, so that an app's output can be piped.
const setUp = { stdio: ['ignore', 2, 2] };
const build = (...filter) => pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...filter], setUp);

/** Runs an app from the caller's folder, so that a relative file argument means what the caller meant. */
const app =
  (name, entry = 'main') =>
  (args) => {
    build(`--filter={./apps/${name}}...`);
    const tsx = `${root}node_modules/tsx/dist/cli.mjs`;
    const folder = `${root}apps/${name}`;
    run(process.execPath, [tsx, '--tsconfig', `${folder}/tsconfig.json`, `${folder}/src/${entry}.ts`, ...args], {
      cwd: process.env.INIT_CWD ?? process.cwd(),
    });
  };

/** Nest needs the types that only tsc emits, so that app runs as it is built. */
const nestApp = (entry) => (args) => {
  build('--filter={./apps/nest-api}...');
  run(process.execPath, [`${root}apps/nest-api/dist/${entry}.js`, ...args]);
};

const PACKAGES = '--filter=./packages/*';

function api(...args) {
  build(PACKAGES);
  run(process.execPath, ['scripts/api.mjs', ...args]);
}

const tasks = {
  build: () => build(),
  test: (args) => {
    build();
    pnpm(['exec', 'vitest', 'run', ...args]);
  },
  lint: (args) => pnpm(['exec', 'biome', 'check', '--error-on-warnings', ...args]),
  typecheck: () => {
    for (const project of ['tsconfig.json', 'apps/nest-api/tsconfig.check.json']) pnpm(['exec', 'tsc', '-p', project]);
  },
  api: () => api('--update'),
  'check:api': () => api(),
  'check:installs': (args) => pnpm(['exec', 'vitest', 'run', '--root', 'testing/installs', ...args]),
  tarballs: () => {
    build(PACKAGES);
    const folder = `${root}tarballs`;
    rmSync(folder, { recursive: true, force: true });
    for (const which of [[PACKAGES], []]) pnpm(['pack', ...which, '--silent', '--pack-destination', folder]);
    console.log(`The tarballs are in ${folder}`);
  },
  changeset: (args) => pnpm(['exec', 'changeset', ...args]),
  demo: app('webhooks'),
  cookbook: app('cookbook'),
  'rest-api': app('rest-api'),
  load: app('rest-api', 'load/main'),
  'nest-api': nestApp('main'),
  'bench:nest': nestApp('bench/main'),
  feeds: app('xml-feeds'),
  import: app('data-import'),
  bench: app('benchmarks'),
  playground: app('playground'),
  'test:browser': (args) => {
    build('--filter={./apps/playground}...');
    pnpm(['exec', 'vitest', 'run', '--config', 'apps/playground/browser/vitest.config.ts', ...args]);
  },
};

const [task, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tasks, task)) {
  console.error(`usage: node scripts/run.mjs ${Object.keys(tasks).join(' | ')}`);
  process.exit(2);
}
pnpm(['install', '--frozen-lockfile'], setUp);
tasks[task](args);
