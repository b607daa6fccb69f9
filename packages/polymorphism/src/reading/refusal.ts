import type { Context, FAILED, Planner } from '@mapwright/core/extension';
import type { Choice } from '../choice/choice.js';
import { nullMarkIn } from '../unknown-as-null.js';

/** Deals with input for which there is no subtype. Null means that this is the value to read. */
export type Refuse = (
  code: 'missing' | 'unknown-type',
  text: string,
  node: unknown,
  hint: string | undefined,
  context: Context,
) => null | typeof FAILED;

export function refusalFor({ site }: Choice, { settings }: Planner): Refuse {
  if (nullMarkIn(site.skip)) return () => null;
  const switchedOn = settings.modules.some(({ rules }) => nullMarkIn(rules));
  const more = switchedOn ? ['t.nullable(…) directly around its type would read it as null'] : [];
  return (code, text, node, hint, context) =>
    context.fail(code, text, node, [...(hint === undefined ? [] : [hint]), ...more].join('; ') || undefined);
}
