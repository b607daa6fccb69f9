import { type Type, type TypeLike, t } from '@mapwright/annotations';
import type { Refinement } from '@mapwright/core/extension';

/** The descriptor of a refined type. It starts as one of `t`'s, which no library can mistake for a JSON Schema. */
export function refined<Value>(type: TypeLike, refinement: Refinement): Type<Value> {
  return Object.assign(t.optional(t.any), { kind: 'refined', of: [type], detail: refinement }) as Type<Value>;
}
