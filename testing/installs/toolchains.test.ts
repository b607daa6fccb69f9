import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { node, run } from './harness/commands.ts';
import { consumerFile, documented, RESULT } from './harness/consumer.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { root, kit, tool, tsc } = scratchAt(inject('scratch'));

const NODES = ['20.20.2', '22.23.3', '24.21.0'];

/** Each has a file in ./consumer for what only it can do. All three export the same `own`. */
const FLAGS = {
  standard: {},
  legacy: { experimentalDecorators: true },
  emitted: { experimentalDecorators: true, emitDecoratorMetadata: true },
};
const DIALECTS = Object.keys(FLAGS);
const EXPECTED = { ...RESULT, own: { count: 2, label: 'a' } };

const nodes = new Map();
beforeAll(async () => {
  for (const version of NODES) {
    const fetched = () => run(root, 'npx', '--yes', `node@${version}`, '--print', 'process.execPath');
    nodes.set(version, version === process.versions.node ? process.execPath : (await fetched()).trim());
    expect(await run(root, nodes.get(version), '--version')).toBe(`v${version}\n`);
  }
});

function project(name, dialect, { type = 'module', compilerOptions = {}, files = {} } = {}) {
  const tsconfig = JSON.parse(documented('tsconfig.json'));
  Object.assign(tsconfig.compilerOptions, FLAGS[dialect], compilerOptions);
  const imports = "import { own } from './own.js';\nimport { result } from './job.js';\n";
  return writeFiles(join(kit, `${name}-${dialect}`), {
    'package.json': { type },
    'tsconfig.json': tsconfig,
    'src/model.ts': consumerFile('model.ts'),
    'src/job.ts': consumerFile('job.ts'),
    'src/own.ts': consumerFile(`${dialect}.ts`),
    'src/main.ts': `${imports}console.log(JSON.stringify({ ...result, own }));`,
    ...files,
  });
}

async function expectOnEveryNode(folder, file, expected = EXPECTED) {
  for (const [version, path] of nodes) {
    expect(JSON.parse(await run(folder, path, file)), `on Node ${version}`).toEqual(expected);
  }
}

describe.each(['5.9', '6', '7'])('tsc %s', (version) => {
  it.each(DIALECTS)('builds a model: %s', async (dialect) => {
    // Most legacy projects are CommonJS. types.test.ts checks the libraries' types.
    const type = dialect === 'emitted' ? 'commonjs' : 'module';
    const folder = project(`tsc-${version}`, dialect, {
      type,
      compilerOptions: { declaration: true, skipLibCheck: true },
    });
    await node(folder, tsc(version));
    await expectOnEveryNode(folder, 'dist/main.js');
  });
});

describe('esbuild', () => {
  it.each(['standard', 'legacy'])('bundles and minifies a model: %s', async (dialect) => {
    const folder = project('esbuild', dialect);
    await run(folder, tool('esbuild'), ...documented('esbuild').trim().split(' ').slice(1));
    expect(readFileSync(join(folder, 'dist/main.js'), 'utf8')).not.toMatch(/class (Order|ObjectMapper)\b/);
    await expectOnEveryNode(folder, 'dist/main.js');
  });
});

describe('swc', () => {
  const compile = `
    import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
    import { transformFileSync } from '@swc/core';
    mkdirSync('dist');
    for (const file of readdirSync('src'))
      writeFileSync('dist/' + file.replace(/ts$/, 'js'), transformFileSync('src/' + file).code);`;

  it.each(DIALECTS)('builds a model: %s', async (dialect) => {
    const swcrc = JSON.parse(documented(dialect === 'standard' ? 'swc-standard' : 'swc-legacy'));
    if (dialect === 'legacy') delete swcrc.jsc.transform.decoratorMetadata;
    const folder = project('swc', dialect, { files: { '.swcrc': swcrc, 'compile.js': compile } });
    await node(folder, 'compile.js');
    await expectOnEveryNode(folder, 'dist/main.js');
  });
});

describe.each(DIALECTS)('Vite and vitest: %s', (dialect) => {
  const files = {
    'vite.config.js': dialect === 'standard' ? documented('vite.config.js') : 'export default {};',
    'index.html': '<script type="module" src="/src/main.ts"></script>',
    'src/model.test.ts': `
      import { expect, it } from 'vitest';
      import { own } from './own.js';
      import { result } from './job.js';
      it('binds', () => expect({ ...result, own }).toEqual(${JSON.stringify(EXPECTED)}));`,
  };

  it('builds a page', async () => {
    // Vite's preload polyfill asks the document whether it is needed.
    const load = `
      import { readFileSync } from 'node:fs';
      globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };
      await import('./dist' + readFileSync('dist/index.html', 'utf8').match(/src="(.+?)"/)[1]);`;
    const folder = project('vite', dialect, { files: { ...files, 'load.js': load } });
    await run(folder, tool('vite'), 'build');
    await expectOnEveryNode(folder, 'load.js');
  });

  it('runs a test', async () => {
    const folder = project('vitest', dialect, { files });
    for (const path of nodes.values()) {
      expect(await run(folder, path, join(kit, 'node_modules/vitest/vitest.mjs'), 'run')).toMatch(/Tests +1 passed/);
    }
  });
});

describe('plain JavaScript', () => {
  it('needs no compiler', async () => {
    const folder = writeFiles(join(kit, 'plain'), {
      'model.js': consumerFile('model.js'),
      'job.js': consumerFile('job.ts'),
      'plain.cjs': documented('plain.cjs'),
      'main.js': "import './plain.cjs';\nimport { result } from './job.js';\nconsole.log(JSON.stringify(result));",
    });
    await expectOnEveryNode(folder, 'main.js', RESULT);
  });
});
