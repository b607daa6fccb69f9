import { checkArgument } from './check-argument.js';
import type { NamingStrategy } from './naming-strategy.js';

/**
 * Puts `prefix` before each name, after `strategy` has spelled the name.
 *
 * @example
 * prefixed('foo', pascalCase)('propA'); // 'fooPropA'
 * prefixed('x_', snakeCase)('userName'); // 'x_user_name'
 */
export function prefixed(prefix: string, strategy?: NamingStrategy): NamingStrategy {
  // biome-ignore lint/complexity/noArguments: a rest parameter for surplus arguments would show in the type
  const [, , third] = arguments;
  const fits = typeof prefix === 'string' && (!strategy || typeof strategy === 'function') && third === undefined;
  checkArgument(fits, 'prefixed', "a string, and then a strategy if any, as in prefixed('x_', snakeCase)");
  return (name, context) => prefix + (strategy ? strategy(name, context) : name);
}
