import type { TypeLike } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import { admits } from '../../model/types.js';
import type { Binding } from '../../plan/binding.js';

/** The rule for a missing property, in one place for members and for creators' arguments. */
export interface MissingRule {
  /** Whether it has `required: true`, and so must be there whatever its initial value. */
  readonly required: boolean;
  /** Whether it may stay `undefined`. */
  readonly optional: boolean;
  readonly nullable: boolean;
  /** Reports it as missing, or finds another way to a value. */
  missing(node: unknown, context: Context): unknown;
}

export function missingRuleOf({ property: { traits, type, argument } }: Binding): MissingRule {
  const required = traits.required === true;
  const other = argument === undefined ? 'an initial value' : 'required: false';
  const hint = required ? undefined : `${other}, t.optional(…) or t.nullable(…) would allow that`;
  return {
    required,
    optional: !required && (traits.required === false || admits(type as TypeLike, 'optional')),
    nullable: admits(type as TypeLike, 'nullable'),
    missing: (node, context) => context.fail('missing', 'a required property is missing', node, hint),
  };
}

/** The value of a missing property that has no initial one. */
export function fallbackOf(
  { required, optional, nullable, missing }: MissingRule,
  node: unknown,
  context: Context,
): unknown {
  return optional ? undefined : nullable && !required ? null : missing(node, context);
}
