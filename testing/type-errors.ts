import { join } from 'node:path';
import ts from 'typescript';
import { sourcePaths } from './source-paths.js';

/** What the compiler says of a fixture. That is nothing only if each line marked as an error is refused, and no other. */
export function typeErrorsIn(fixture: string): string[] {
  const { config } = ts.readConfigFile(join(import.meta.dirname, '../tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const paths = sourcePaths;
  const program = ts.createProgram([fixture], { ...options, paths });
  return ts.getPreEmitDiagnostics(program, program.getSourceFile(fixture)).map(({ file, start = 0, messageText }) => {
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? -1) + 1;
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}
