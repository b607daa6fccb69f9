import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { sourcePaths } from '../../../../testing/source-paths.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const fixtures = readdirSync(FIXTURES).map((name) => join(FIXTURES, name));

let program: ts.Program | undefined;

/** The errors in a fixture, under the decorator dialect of the project that runs the test. */
function errorsIn(name, { file: { projectName } }) {
  program ??= ts.createProgram(fixtures, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    experimentalDecorators: projectName === 'legacy',
    types: [],
    paths: sourcePaths,
  });
  const file = program.getSourceFile(join(FIXTURES, `${name}.ts`));
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
    const { line } = file.getLineAndCharacterOfPosition(error.start);
    return `${name}.ts:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
  });
}

// A fixture has no errors only if each line that is marked as one is refused, and no other.
describe('the compiler', () => {
  it.for([
    ['accepts descriptors that fit their members', 'fits'],
    ['refuses descriptors that do not', 'misfits'],
    ['infers what is read, and checks options', 'inference'],
    ['infers the types of enums, records and casts', 'descriptors'],
  ])('%s', ([, name], { task }) => {
    expect(errorsIn(name, task)).toEqual([]);
  });

  it('checks what only one dialect has', ({ task }) => {
    expect(errorsIn(task.file.projectName, task)).toEqual([]);
  });

  it('says which two types disagree', ({ task }) => {
    expect(errorsIn('message', task)).toEqual([expect.stringContaining('Misfit<number, string>')]);
  });

  it('says in a few lines what to do about a branded or template-literal type', ({ task }) => {
    const errors = errorsIn('narrower', task);
    expect(errors).toHaveLength(4);
    for (const error of errors) {
      expect(error).toContain('cast the descriptor: as Type<');
      expect(error.split('\n').length).toBeLessThanOrEqual(5);
    }
  });
});
