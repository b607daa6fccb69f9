import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../../..');
const pathsOf = (globbed) => Object.keys(globbed).map((path) => join(here, path));

const pages = pathsOf(import.meta.glob('../../../{README.md,docs/**/*.md,packages/*/README.md}', { query: '?raw' }));
const manifests = pathsOf(import.meta.glob('../../../{package.json,packages/*/package.json}'));

/** A page's `ts` blocks. Each is padded with empty lines, so that an error's line is the page's. */
function examplesIn(page, text) {
  return [...text.matchAll(/^( *)(`{3,})(.*)\r?\n([\s\S]*?)^ *\2\r?$/gm)]
    .filter(([, , , info]) => /^(ts|typescript)\b(?!.*\bignore\b)/.test(info))
    .map(({ 1: indent, 4: code, index }) => {
      const line = text.slice(0, index).split('\n').length;
      return { page, line, code: '\n'.repeat(line) + code.replace(new RegExp(`^${indent}`, 'gm'), '') };
    });
}

/** Lets the examples import what the root and the packages depend on. Our own packages resolve to their source. */
function linkDependencies(folder) {
  for (const manifest of manifests) {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(manifest, 'utf8'));
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      const link = join(folder, 'node_modules', name);
      if (name.startsWith('@mapwright/') || existsSync(link)) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(dirname(manifest), 'node_modules', name), link, 'junction');
    }
  }
}

function createProgram(files) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, undefined, join(root, 'tsconfig.json'));
  const emitting = { noEmit: false, inlineSourceMap: true, moduleDetection: ts.ModuleDetectionKind.Force };
  return ts.createProgram(files, { ...options, ...emitting });
}

const examples = pages.flatMap((page) => examplesIn(relative(root, page), readFileSync(page, 'utf8')));

describe('finding examples', () => {
  it('takes ts blocks, indented or not, and leaves the rest', () => {
    const text = ['```ts', 'a', '```', '```ts ignore', 'b', '```', '```sh', 'c', '```', '  ```ts', '  d', '  ```'];
    expect(examplesIn('page.md', text.join('\n'))).toEqual([
      { page: 'page.md', line: 1, code: '\na\n' },
      { page: 'page.md', line: 10, code: `${'\n'.repeat(10)}d\n` },
    ]);
  });

  it('finds the manual', () => {
    expect(examples.map(({ page }) => page)).toContain(join('docs', 'types.md'));
  });
});

describe('the example at', () => {
  let folder: string;
  let program: ts.Program;
  const fileOf = ({ page, line }, extension) => join(folder, `${page.replace(/[\\/]/g, '-')}-${line}.${extension}`);

  beforeAll(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'mapwright-docs-')));
    linkDependencies(folder);
    for (const example of examples) writeFileSync(fileOf(example, 'ts'), example.code);
    program = createProgram(examples.map((example) => fileOf(example, 'ts')));
  }, 120_000);

  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(examples.map((example) => [`${example.page}:${example.line}`, example]))(
    '%s compiles and runs',
    async (_place, example) => {
      const source = program.getSourceFile(fileOf(example, 'ts'));
      const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
        ({ start, messageText }) =>
          `${example.page}:${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
      );
      expect(errors).toEqual([]);

      program.emit(source, (_name, text) => writeFileSync(fileOf(example, 'mjs'), text));
      await import(fileOf(example, 'mjs'));
    },
  );
});
