/** The name of a model's code in stack traces. */
export const SCRIPT_NAME = 'playground-model.js';

/** The lines that stand before that code. */
export const PRELUDE_LINES = 1;

/** Runs compiled code, and returns its exports. */
export async function execute(code: string, require: (name: string) => unknown): Promise<Record<string, unknown>> {
  const exports = {};
  // Under `new Function`, each engine would add its own count of lines to a stack trace.
  // biome-ignore lint/security/noGlobalEval: running the user's own code is the purpose
  const run = globalThis.eval(`(async (exports, require) => {\n${code}\n})\n//# sourceURL=${SCRIPT_NAME}`);
  await run(exports, require);
  return exports;
}
