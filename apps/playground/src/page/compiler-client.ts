import type { CompilerReply, CompilerRequest, CompilerTasks } from '../compiler/worker.js';

/** The compiler's worker never runs a model, so it can live on: it is slow to start. */
export function startCompiler(): CompilerTasks {
  const worker = new Worker('compiler.js');
  const broken = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }) => reject(new Error(message ?? 'The compiler did not load'));
  });
  const waiting = new Map<number, (reply: CompilerReply) => void>();
  worker.onmessage = ({ data }: MessageEvent<CompilerReply>) => waiting.get(data.id)?.(data);
  let count = 0;

  async function ask(task: keyof CompilerTasks, source: string): Promise<unknown> {
    const id = count++;
    worker.postMessage({ id, task, source } satisfies CompilerRequest);
    const reply = new Promise<CompilerReply>((resolve) => waiting.set(id, resolve));
    const { result, failure } = await Promise.race([broken, reply]);
    waiting.delete(id);
    if (failure) throw new Error(failure);
    return result;
  }

  /** An edit of the input leaves the model as it was. */
  function remembering<Result>(task: keyof CompilerTasks): (source: string) => Promise<Result> {
    let last: { source: string; result: Promise<unknown> } | undefined;
    return (source) => {
      if (last?.source !== source) last = { source, result: ask(task, source) };
      return last.result as Promise<Result>;
    };
  }

  return { compile: remembering('compile'), check: remembering('check') };
}
