import type { NamingStrategy } from './naming-strategy.js';

/**
 * Puts `prefix` before each name, after `strategy` has spelled the name.
 *
 * @example
 * prefixed('foo', pascalCase)('propA'); // 'fooPropA'
 * prefixed('x_', snakeCase)('userName'); // 'x_user_name'
 */
export function prefixed(prefix: string, strategy?: NamingStrategy): NamingStrategy {
  return (name, context) => prefix + (strategy ? strategy(name, context) : name);
}
