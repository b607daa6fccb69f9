import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { respell, root } from './layout.mjs';

/** The frameworks' types are absent from a git install, so nothing is checked. The workspace's build does that. */
function createProgram(entries) {
  const file = join(root, 'tsconfig.json');
  const { config } = ts.readConfigFile(file, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, undefined, file);
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  return ts.createProgram(entries, { ...options, ...emitting });
}

function declarationOf(program, file) {
  let declaration;
  const { diagnostics } = program.emit(program.getSourceFile(file), (_name, text) => {
    declaration = text;
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return declaration;
}

/** Writes the .d.ts and .d.cts of each part's entries, and the declarations that those lead to. */
export function writeDeclarations(parts) {
  const program = createProgram(
    parts.flatMap(({ source, entries }) => entries.map((entry) => join(source, `${entry}.ts`))),
  );
  for (const { source, target, entries } of parts) {
    const modules = new Set(entries);
    for (const module of modules) {
      const declaration = declarationOf(program, join(source, `${module}.ts`));
      const imports = ts.preProcessFile(declaration).importedFiles;
      for (const { fileName } of imports) {
        if (fileName.startsWith('.')) modules.add(join(dirname(module), fileName.replace(/\.js$/, '')));
      }
      const folder = dirname(join(target, module));
      mkdirSync(folder, { recursive: true });
      for (const [suffix, extension] of Object.entries({ '.d.ts': '.js', '.d.cts': '.cjs' })) {
        // Last first, so that the earlier positions hold. A position is that of the opening quote.
        const text = imports.reduceRight(
          (rest, { fileName, pos }) =>
            rest.slice(0, pos + 1) + respell(fileName, folder, extension) + rest.slice(pos + 1 + fileName.length),
          declaration,
        );
        writeFileSync(join(target, module + suffix), text);
      }
    }
  }
}
