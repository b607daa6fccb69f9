import type { Context, FAILED, Planner } from '@mapwright/core/extension';
import type { PolymorphicType } from '../plan/polymorphic-type.js';
import { nullMarkIn } from '../unknown-as-null.js';

/** Handles input that selects no subtype: reports an issue, or returns null if the value is to be read as null. */
export type UnknownSubtypeHandler = (
  code: 'missing' | 'unknown-type',
  text: string,
  node: unknown,
  hint: string | undefined,
  context: Context,
) => null | typeof FAILED;

export function unknownSubtypeHandler({ site }: PolymorphicType, { settings }: Planner): UnknownSubtypeHandler {
  if (nullMarkIn(site.skip)) return () => null;
  const switchedOn = settings.modules.some(({ rules }) => nullMarkIn(rules));
  const more = switchedOn ? ['t.nullable(…) directly around its type would read it as null'] : [];
  return (code, text, node, hint, context) =>
    context.fail(code, text, node, [...(hint === undefined ? [] : [hint]), ...more].join('; ') || undefined);
}
