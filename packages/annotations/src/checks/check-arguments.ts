import { isRecord } from './check-options.js';
import type { Check } from './kinds.js';

type Arguments = ArrayLike<unknown>;

/**
 * Whether the arguments after the first only say where that one came from, as those of a callback do:
 * `types.map(t.array)`, `Array.from(types, t.array)` and `mapValues(shape, t.optional)` are no mistakes.
 */
export function isCallback(args: Arguments, takesKeys = false): boolean {
  const { 0: value, 1: key, 2: source } = args;
  if (args.length === 2) return Number.isInteger(key) || (takesKeys && typeof key === 'string');
  const table = Object(source);
  return (
    args.length === 3 && source === table && (table instanceof Map ? table.get(key) : table[key as never]) === value
  );
}

/** Whether the arguments are those that a compiler gives to a decorator of a member, in either dialect. */
function isApplied({ 0: target, 1: context }: Arguments): boolean {
  if (isRecord(context)) return typeof context.addInitializer === 'function';
  return typeof context === 'string' && isRecord(target) && Object.hasOwn(target, 'constructor');
}

function checkCount(owner: string, args: Arguments, count: number): void {
  for (let at = count; at < args.length; at++) {
    if (args[at] === undefined) continue;
    const expected = ['no arguments', 'one argument'][count] ?? `${count} arguments`;
    throw new TypeError(`${owner} takes ${expected}, but got ${args.length}`);
  }
}

/**
 * Refuses the arguments that the compiler would have refused, had it been asked. `checks` has one for each parameter,
 * and `rest` is for any further arguments. `usage` shows right ones, for the message.
 */
export function checkArguments(
  owner: string,
  usage: string,
  args: Arguments,
  checks: readonly Check[],
  rest?: Check,
): void {
  if (owner.startsWith('@') && isApplied(args)) {
    throw new TypeError(`${owner} makes a decorator, and must be called: write ${owner}(${usage})`);
  }
  try {
    if (!rest && !(checks.length <= 1 && isCallback(args))) checkCount(owner, args, checks.length);
    const count = rest ? Math.max(args.length, checks.length) : checks.length;
    for (let at = 0; at < count; at++) (checks[at] ?? rest)?.(args[at], owner, '');
  } catch (error) {
    throw new TypeError(`${(error as Error).message}. Write it as in ${owner}(${usage})`);
  }
}
