import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Row } from '../measuring/case.js';

const CLASSES = 300;
const TURNS = 3;

/** Each member's name, descriptor, TypeScript type and default. `Previous` is the class before. */
const MEMBERS: readonly (readonly [string, string, string, string?])[] = [
  ['id', 't.bigint', 'bigint'],
  ['name', 't.string', 'string'],
  ['count', 't.int', 'number', '0'],
  ['created', 't.date', 'Date'],
  ['note', 't.optional(t.string)', 'string | undefined'],
  ['state', "t.literal('on', 'off')", "'on' | 'off'"],
  ['owner', 't.nullable(Previous)', 'Previous | null'],
  ['items', 't.array(Previous)', 'Previous[]', '[]'],
];

function decorated(index: number): string {
  const members = MEMBERS.map(
    ([name, type, declared, initial]) =>
      `@JsonProperty(${type}) ${name}${index}${initial ? `: ${declared} = ${initial}` : `!: ${declared}`};`,
  );
  return `export class C${index} { ${members.join('\n')} }`;
}

function stated(index: number): string {
  const members = MEMBERS.map(
    ([name, type, , initial]) => `${name}${index}: ${initial ? `field(${type}, { default: ${initial} })` : type}`,
  );
  return `export class C${index} extends model({ ${members.join(',\n')} }) {}`;
}

/** The members' names differ from class to class, so that the compiler can reuse nothing. */
function sourceOf(declare: (index: number) => string): string {
  const classes = Array.from({ length: CLASSES }, (_, index) => {
    const use = `export const use${index} = (c: C${index}) => [${MEMBERS.map(([name]) => `c.${name}${index}`)}];`;
    return `${declare(index).replaceAll('Previous', index === 0 ? 'Date' : `C${index - 1}`)}\n${use}`;
  });
  const imports =
    "import { JsonProperty, t } from '@mapwright/annotations'; import { field, model } from '@mapwright/model';";
  return [imports, ...classes].join('\n');
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

/** The processor's time for checking `source` against the built declarations, without parsing and binding. */
function checkingTime(source: string): number {
  const file = fileURLToPath(new URL('classes.ts', import.meta.url)).replaceAll('\\', '/');
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], OPTIONS, host);
  program.getTypeChecker();
  const start = process.cpuUsage();
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return process.cpuUsage(start).user;
}

export const row: Row = () => [
  {
    title: `type-check with model(): ${CLASSES} classes`,
    measure() {
      const sources = [sourceOf(decorated), sourceOf(stated)];
      const turns = Array.from({ length: TURNS }, () => sources.map(checkingTime));
      const best = (index: number): number => Math.min(...turns.map((times) => times[index] as number));
      const value = best(1) / best(0);
      return [
        {
          work: 'type-check with model()',
          input: `${CLASSES} classes`,
          value,
          unit: '× decorators',
          target: { atMost: 2 },
        },
      ];
    },
  },
];
