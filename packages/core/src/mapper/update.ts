import { type TypeLike, t } from '@mapwright/annotations';
import type { UpdateOptions } from '../contract/options.js';
import { MapperError } from '../errors/errors.js';
import { PLAIN } from '../formats/tree/tree-layouts.js';
import { classOf } from '../model/classes.js';
import { typeOfValue } from '../model/value-type.js';
import type { Configuration } from './configuration.js';
import { read, type Update } from './read.js';

export function update(
  configuration: Configuration,
  method: 'updateValue' | 'updateFromPlain',
  target: object,
  input: unknown,
  options: UpdateOptions<never> = {},
): unknown {
  if (typeof target !== 'object' || target === null) throw new MapperError(`${method} needs an object as its target`);
  const { check, type = typeOfValue(target), ...rest } = options ?? {};
  const { plans, settings } = configuration.with(rest);
  const roots = method === 'updateValue' ? plans.main : plans.in(PLAIN);
  return read(roots.reader(type), settings, input, { target, check: check as Update['check'] });
}

export function mergePatch(
  configuration: Configuration,
  target: unknown,
  input: unknown,
  options: UpdateOptions<never> = {},
): unknown {
  if (target === undefined) throw new MapperError('mergePatch needs a value as its target');
  // An instance is someone's entity, which must stay the object that it is. Plain data may become any other.
  const replaces = typeof target !== 'object' || target === null || Array.isArray(target) || !classOf(target);
  const { check, type = (replaces ? t.any : typeOfValue(target)) as TypeLike, ...rest } = options ?? {};
  const { plans, settings } = configuration.with(rest);
  return read(plans.patches.reader(type), settings, input, { target, check: check as Update['check'], replaces });
}
