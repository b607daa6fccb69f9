import ts from 'typescript';
import type { Plugin } from 'vitest/config';

/**
 * Compiles files that use decorators with tsc: vitest's own transform rejects the standard dialect.
 * A `*.legacy.test.ts` or `*.legacy.ts` file also gets `design:type` metadata.
 */
export function decorators(dialect: 'standard' | 'legacy'): Plugin {
  return {
    name: 'decorators',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.ts') || id.includes('/node_modules/') || !/^[^*\n]*(^|[\s(])@[A-Za-z]\w*\(/m.test(code))
        return;
      const { outputText, sourceMapText } = ts.transpileModule(code, {
        fileName: id,
        compilerOptions: {
          target: ts.ScriptTarget.ES2022,
          module: ts.ModuleKind.ESNext,
          experimentalDecorators: dialect === 'legacy',
          emitDecoratorMetadata: /\.legacy(\.test)?\.ts$/.test(id),
          sourceMap: true,
        },
      });
      return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), map: sourceMapText };
    },
  };
}
