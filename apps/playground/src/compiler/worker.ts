import type { CompiledModel, Problem } from '../report.js';
import { compile } from './compile.js';
import { typeChecker } from './type-checker.js';

export interface CompilerTasks {
  compile(source: string): Promise<CompiledModel>;
  check(source: string): Promise<Problem[]>;
}

export interface CompilerRequest {
  readonly id: number;
  readonly task: keyof CompilerTasks;
  readonly source: string;
}

export interface CompilerReply {
  readonly id: number;
  readonly result?: unknown;
  readonly failure?: string;
}

const checker = fetch('declarations.json').then(async (response) => typeChecker(await response.json()));

const tasks: CompilerTasks = {
  compile: async (source) => compile(source),
  check: async (source) => (await checker)(source),
};

addEventListener('message', async ({ data: { id, task, source } }: MessageEvent<CompilerRequest>) => {
  try {
    postMessage({ id, result: await tasks[task](source) } satisfies CompilerReply);
  } catch (error) {
    postMessage({ id, failure: String(error) } satisfies CompilerReply);
  }
});
