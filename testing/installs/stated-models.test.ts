import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { node, run } from './harness/commands.ts';
import { consumerFile, documented } from './harness/consumer.ts';
import { scratchAt, writeFiles } from './harness/scratch.ts';

const { kit, tool, tsc } = scratchAt(inject('scratch'));

const EXPECTED = {
  json: '{"id":505874924095815681,"name":"ada","payments":[{"kind":"card","amount":5.10}],"count":1}',
  xml: '<order id="1"><name>al</name><count>0</count></order>',
  changed: ['name'],
};

const project = (name, files = {}) =>
  writeFiles(join(kit, `stated-${name}`), {
    'package.json': { type: 'module' },
    'src/stated.ts': consumerFile('stated.ts'),
    'src/main.ts': "import { result } from './stated.ts';\nconsole.log(JSON.stringify(result));",
    ...files,
  });

describe('a file that uses model()', () => {
  it('runs as it is on Node 24, also where code may not be made from strings', async () => {
    const folder = project('node', { 'user.ts': documented('user.ts') });
    const node24 = (await run(folder, 'npx', '--yes', 'node@24.21.0', '--print', 'process.execPath')).trim();
    for (const flags of [[], ['--disallow-code-generation-from-strings']]) {
      expect(JSON.parse(await run(folder, node24, ...flags, 'src/main.ts'))).toEqual(EXPECTED);
    }
    expect(await run(folder, node24, 'user.ts')).toBe('505874924095815681n\n');
  });

  it('is built by Vite with no plugin and no configuration', async () => {
    // Vite's preload polyfill asks the document whether it is needed.
    const load = `
      import { readFileSync } from 'node:fs';
      globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };
      await import('./dist' + readFileSync('dist/index.html', 'utf8').match(/src="(.+?)"/)[1]);`;
    const folder = project('vite', {
      'index.html': '<script type="module" src="/src/main.ts"></script>',
      'load.js': load,
    });
    await run(folder, tool('vite'), 'build');
    expect(JSON.parse(await node(folder, 'load.js'))).toEqual(EXPECTED);
  });

  it.each([
    ['5.9', '@mapwright/model'],
    ['6', 'mapwright'],
    ['7', '@mapwright/model'],
  ])('has its declarations emitted by tsc %s, importing from %s', async (version, specifier) => {
    const tsconfig = JSON.parse(documented('tsconfig.json'));
    const flags = ['declaration', 'skipLibCheck', 'erasableSyntaxOnly', 'rewriteRelativeImportExtensions'];
    for (const flag of flags) tsconfig.compilerOptions[flag] = true;
    const source = consumerFile('stated.ts');
    const folder = project(`tsc-${version}`, {
      'tsconfig.json': tsconfig,
      'src/stated.ts':
        specifier === 'mapwright' ? source.replaceAll('@mapwright/', 'mapwright/').replace(/\/model'/, "'") : source,
    });
    await node(folder, tsc(version));
    const declarations = readFileSync(join(folder, 'dist/stated.d.ts'), 'utf8');
    expect(declarations).toContain('payments: Payment[];');
    expect(declarations).not.toMatch(/\bany\b|node_modules/);
    expect(JSON.parse(await node(folder, 'dist/main.js'))).toEqual(EXPECTED);
  });
});
