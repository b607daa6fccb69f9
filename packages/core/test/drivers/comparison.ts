import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { MapperError, ObjectMapper } from '@mapwright/core';

const generated = new ObjectMapper();
const loop = new ObjectMapper({ codegen: 'off' });

/** What users' code notes here must be the same under both drivers, and in the same order. */
export const calls = [];

export const runs = (count) => ({ seed: 2_718, numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1) });

/** Unlike `deepEqual`, this text shows the order of keys. */
const spelled = (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });

export function outcomeOf(mapper, call) {
  calls.length = 0;
  try {
    const value = call(mapper);
    return { value, order: spelled(value), calls: [...calls] };
  } catch (error) {
    if (!(error instanceof MapperError)) throw error;
    const { name, message, cause } = error;
    return { error: { name, message, cause, ...error }, calls: [...calls] };
  }
}

/** Makes a call under each driver, requires the same of both, and returns it: `{ value }` or `{ error }`. */
export function agreed(call) {
  const outcome = outcomeOf(generated, call);
  assert.deepEqual(outcome, outcomeOf(loop, call));
  return outcome;
}
