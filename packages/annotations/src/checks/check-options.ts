import { nearestName } from './nearest-name.js';

/** Whether a value is an object with named members, and so no list or function. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/** An argument as a message names it. Arguments are part of a program and no input, so they may be quoted. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return value.name ? `the function or class ${value.name}` : 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value !== 'object' || value === null) return String(value);
  return isRecord(value) ? 'an object' : `a ${value.constructor?.name || 'collection'}`;
}

/**
 * Throws a `TypeError` unless `given` is absent, or an object whose options are all `known`. In JavaScript, no compiler
 * stops a misspelled option, which would otherwise do nothing. `owner` names the caller in the message.
 *
 * @example
 * checkOptions('@Masked', { kep: 4 }, ['keep', 'with']); // @Masked has no option "kep"; did you mean "keep"? …
 */
export function checkOptions(owner: string, given: unknown, known: readonly string[]): void {
  if (given === undefined || given === null) return;
  if (!isRecord(given)) {
    throw new TypeError(`${owner} takes its options as an object, { ${known.join(', ')} }, but got ${shown(given)}`);
  }
  for (const name of Object.keys(given)) {
    if (known.includes(name) || given[name] === undefined) continue;
    const nearest = nearestName(name, known);
    const advice = nearest === undefined ? 'its' : `did you mean "${nearest}"? Its`;
    throw new TypeError(`${owner} has no option "${name}"; ${advice} options are: ${known.join(', ') || 'none'}`);
  }
}
