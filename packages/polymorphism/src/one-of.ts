import { checkOptions, type Infer, type Type, type TypeLike, t } from '@mapwright/annotations';
import { checkSubTypes } from './decorator-arguments.js';
import { createFactory } from './factory.js';
import type { OneOf } from './plan/listed-types.js';
import { INFO_OPTIONS, type TypeInfo } from './type-info.js';

const factory = /* @__PURE__ */ createFactory();

/**
 * A descriptor for one of several types with no common base, each under its id.
 *
 * @example
 * const Payment = oneOf({ card: Card, transfer: Transfer }, { property: 'method' });
 */
export function oneOf<Types extends Readonly<Record<string, TypeLike>>, Default extends TypeLike = never>(
  subTypes: Types,
  info: TypeInfo & { readonly defaultImpl?: Default } = {},
): Type<Infer<Types[keyof Types] | Default>> {
  checkSubTypes('oneOf', subTypes);
  checkOptions('oneOf', info, INFO_OPTIONS);
  const detail: OneOf = { ids: Object.keys(subTypes), info, factory };
  // Made from one of `t`'s descriptors, it is refused as they are in another library's schema.
  return Object.assign(t.optional(t.any) as Type<never>, { kind: 'oneOf', of: Object.values(subTypes), detail });
}
