import ts from 'typescript';
import type { Problem } from '../report.js';
import { MODEL_FILE, toProblem } from './compile.js';

/** The texts of `.d.ts` files, by their paths in the checker's file system. */
export type Declarations = Readonly<Record<string, string>>;

export const LIB_FOLDER = '/lib';

/** A model runs in a worker. */
export const LIBS = ['lib.es2023.d.ts', 'lib.esnext.decorators.d.ts', 'lib.webworker.d.ts'];

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: LIBS,
  types: [],
  strict: true,
  skipLibCheck: true,
};

/** Finds a model's type errors. They are warnings, since the model runs all the same. */
export function typeChecker(declarations: Declarations): (source: string) => Problem[] {
  const files = new Map(Object.entries(declarations));
  let version = 0;
  const service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => `${LIB_FOLDER}/lib.d.ts`,
    getScriptFileNames: () => [MODEL_FILE],
    getScriptVersion: (path) => String(path === MODEL_FILE ? version : 0),
    getScriptSnapshot: (path) => (files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path) ?? '') : undefined),
    fileExists: (path) => files.has(path),
    readFile: (path) => files.get(path),
  });
  return (source) => {
    files.set(MODEL_FILE, source);
    version++;
    return service.getSemanticDiagnostics(MODEL_FILE).map((diagnostic) => toProblem(diagnostic, 'Type', 'warning'));
  };
}
