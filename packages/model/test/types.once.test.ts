import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { sourcePaths } from '../../../testing/source-paths.js';

const root = join(import.meta.dirname, '../../..');
const fixture = join(import.meta.dirname, 'fixtures/types.ts');
const mistakes = join(import.meta.dirname, 'fixtures/mistakes.ts');
const MISTAKES = `
  import { t } from '@mapwright/annotations';
  import { field } from '@mapwright/model';
  import { User } from './types.js';
  new User({ id: 1, screenName: 'a', manager: null });
  new User({ id: 1n, manager: null });
  field(t.int, { default: 'one' });
  field(t.int, { acess: 'read-only' });`;

let program: ts.Program;
beforeAll(() => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options,
    ...{ noEmit: false, declaration: true, paths: sourcePaths },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === mistakes ? MISTAKES : ts.sys.readFile(file));
  program = ts.createProgram([fixture, mistakes], options, host);
});

const messagesIn = (file) =>
  ts
    .getPreEmitDiagnostics(program, program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));

it('infers members, and refuses those that are missing or mistyped', () => {
  expect(messagesIn(fixture)).toEqual([]);
});

it('explains a mistake briefly', () => {
  const messages = messagesIn(mistakes);
  expect(messages).toEqual([
    "Type 'number' is not assignable to type 'bigint'.",
    expect.stringContaining("Property 'screenName' is missing"),
    expect.stringMatching(/^Type 'string' is not assignable to type 'number/),
    expect.stringContaining("'acess' does not exist"),
  ]);
  expect(Math.max(...messages.map(({ length }) => length))).toBeLessThan(600);
});

it('emits declarations that spell the members out', () => {
  let text = '';
  program.emit(program.getSourceFile(fixture), (_name, emitted) => (text = emitted), undefined, true);
  expect(text.replace(/\s+/g, ' ')).toContain(
    '=> { name: string; parent?: Category | undefined; children: Category[]; }',
  );
  expect(text).not.toMatch(/\/src\/|\bany\b/);
});
