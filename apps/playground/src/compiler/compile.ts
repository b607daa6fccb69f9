import ts from 'typescript';
import type { CompiledModel, Problem } from '../report.js';
import { outline } from './outline.js';

export const MODEL_FILE = '/model.ts';

export function toProblem(diagnostic: ts.Diagnostic, kind: string, severity: Problem['severity']): Problem {
  const { start, length = 0, messageText } = diagnostic;
  const span = start === undefined ? undefined : { from: start, to: start + length };
  return { editor: 'model', severity, kind, message: ts.flattenDiagnosticMessageText(messageText, '\n'), span };
}

/** Compiles a model with standard decorators, and without checking its types. */
export function compile(source: string, transformers?: ts.CustomTransformers): CompiledModel {
  const {
    outputText,
    sourceMapText = '',
    diagnostics = [],
  } = ts.transpileModule(source, {
    fileName: MODEL_FILE,
    reportDiagnostics: true,
    transformers,
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, sourceMap: true },
  });
  return {
    source,
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''),
    sourceMap: sourceMapText,
    outline: outline(ts.createSourceFile(MODEL_FILE, source, ts.ScriptTarget.Latest, true)),
    syntaxErrors: diagnostics.map((diagnostic) => toProblem(diagnostic, 'Syntax', 'error')),
  };
}
