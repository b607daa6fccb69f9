import type { Context } from '../context/context.js';

/** Applies the `closedProperties` option to input for a closed property, at the context's path or under `key`. */
export function refuseClosed(child: unknown, context: Context, key?: string | number): undefined {
  if (child === undefined || context.settings.closedProperties !== 'fail') return;
  const { depth } = context;
  if (key !== undefined) context.enter(key);
  context.fail('closed-property', 'this property cannot be set', child, "closedProperties: 'ignore' would skip it");
  context.depth = depth;
}
