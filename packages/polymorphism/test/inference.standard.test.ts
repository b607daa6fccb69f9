import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { sourcePaths } from '../../../testing/source-paths.js';

const fixture = join(import.meta.dirname, 'fixtures/inference.ts');

// The fixture has no errors only if each line that is marked as one is refused, and no other.
it.each([false, true])('infers what oneOf reads, with experimentalDecorators %s', (experimentalDecorators) => {
  const program = ts.createProgram([fixture], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    experimentalDecorators,
    types: [],
    paths: sourcePaths,
  });
  const file = program.getSourceFile(fixture);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
  expect(errors).toEqual([]);
});
