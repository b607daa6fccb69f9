import { checkArguments, isCallback } from '../checks/check-arguments.js';
import { isRecord } from '../checks/check-options.js';
import { aFunction, aType, type Check, isDescriptor, kind } from '../checks/kinds.js';
import { aLiteral, ENUM_CHECKS } from './enum.js';
import { RECORD_OPTIONS } from './record.js';
import type { Anything } from './type.js';

/** `make`, behind a check of its arguments. An arrow function, since the mapper would take any other for a class. */
export function checked<Make extends (...args: Anything[]) => unknown>(
  name: string,
  [usage, checks, rest]: readonly [usage: string, checks: readonly Check[], rest?: Check],
  make: Make,
): Make {
  const owner = `t.${name}`;
  const mayBeCallback = !rest && (checks.length === 1 || name === 'record');
  return ((...given) => {
    const args = mayBeCallback && isCallback(given, true) ? given.slice(0, 1) : given;
    checkArguments(owner, usage, args, checks, rest);
    // An argument that is given as `undefined` may be a class that is not loaded yet, which the mapper explains.
    if (args.length > 0 && args.length < make.length) {
      throw new TypeError(
        `${owner} takes ${make.length} arguments, but got ${args.length}. Write it as in ${owner}(${usage})`,
      );
    }
    return make(...args);
  }) as Make;
}

export const ONE = ['Type', [aType]] as const;
export const SEVERAL = [
  'A, B',
  [],
  kind('each type as an argument of its own', (type) => !Array.isArray(type)),
] as const;
export const LITERALS = ["'a', 'b'", [], aLiteral] as const;
export const ENUM = ['Colour, { fallback: Colour.Red }', ENUM_CHECKS] as const;
export const MAP = ['Key, Value', [aType, aType]] as const;
export const RECORD = ['Value, { keys: Key }', [aType, RECORD_OPTIONS]] as const;
export const OBJECT = [
  '{ id: t.int }',
  [kind('an object of types', (shape) => isRecord(shape) && !isDescriptor(shape))],
] as const;
export const PARAM = ['0', [kind('an index', (index) => Number.isInteger(index) && (index as number) >= 0)]] as const;
export const GENERIC = ['Page, User', [aType], SEVERAL[2]] as const;

/** A codec may be an instance with other members, so these are no options. */
const aCodec: Check = (codec, owner) => {
  for (const name of ['read', 'write']) aFunction(Object(codec)[name], owner, ` for "${name}"`);
};
export const CODEC = ['Wire, { read, write }', [aType, aCodec]] as const;
