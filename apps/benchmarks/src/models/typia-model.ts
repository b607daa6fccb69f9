import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { type Shape, translator } from './shape.js';

/** What typia's compiler plugin makes of a model. */
export interface TypiaModel {
  assertParse(text: string): unknown;
  stringify(value: unknown): string;
}

function sourceOf(root: Shape): string {
  const declarations: string[] = [];
  const typeOf = translator<string>((shape, inner) => {
    switch (shape.kind) {
      case 'enum':
        return `(${shape.values.map((value) => JSON.stringify(value)).join(' | ')})`;
      case 'array':
        return `Array<${inner(shape.of)}>`;
      case 'nullable':
        return `(${inner(shape.of)} | null)`;
      case 'record':
        return `Record<string, ${inner(shape.of)}>`;
      case 'object': {
        const members = shape.members.map(
          (member) => `${JSON.stringify(member.name)}${member.optional ? '?' : ''}: ${inner(member.shape)};`,
        );
        return `Model${declarations.push(`interface Model${declarations.length + 1} { ${members.join(' ')} }`)}`;
      }
      case 'int':
        return '(number & tags.Type<"int64">)';
      case 'float':
      case 'bigint':
        return 'number';
      default:
        return shape.kind;
    }
  });
  const type = typeOf(root);
  return `import typia, { type tags } from 'typia';
    ${declarations.join('\n')}
    export const assertParse = typia.json.createAssertParse<${type}>();
    export const stringify = typia.json.createStringify<${type}>();`;
}

function compile(source: string): TypiaModel {
  const require = createRequire(import.meta.url);
  // No such file exists. Its place only tells the compiler where to look for typia.
  const file = fileURLToPath(new URL('typia-input.cts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? source : readFile(name));
  const program = ts.createProgram([file], options, host);
  const addDiagnostic = ({ messageText }: ts.Diagnostic): never => {
    throw new Error(`typia: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  };
  const before = [require('typia/lib/transform').default(program, {}, { addDiagnostic })];
  const exports = {};
  const run = (_name: string, code: string): void => new Function('exports', 'require', code)(exports, require);
  program.emit(program.getSourceFile(file), run, undefined, false, { before });
  return exports as TypiaModel;
}

const compiled = new Map<string, TypiaModel | undefined>();

/** `undefined` where typia makes code that does not parse, as it does for some keys with quotes. */
export function typiaModel(shape: Shape): TypiaModel | undefined {
  const source = sourceOf(shape);
  try {
    if (!compiled.has(source)) compiled.set(source, compile(source));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    compiled.set(source, undefined);
  }
  return compiled.get(source);
}
